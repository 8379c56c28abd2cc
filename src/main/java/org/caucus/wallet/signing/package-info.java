/**
 * The one way to a signature: a transaction is prepared, with its review and its fee, and only then can it be signed
 * and sent.
 */
@NullMarked
package org.caucus.wallet.signing;

import org.jspecify.annotations.NullMarked;
