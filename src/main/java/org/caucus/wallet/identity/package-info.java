/**
 * What the compliance module says of an address, and what an account's local policy asks of it. It only reads the
 * chain, so that the review can use it; the changes are in {@code wallet.compliance}.
 */
@NullMarked
package org.caucus.wallet.identity;

import org.jspecify.annotations.NullMarked;
