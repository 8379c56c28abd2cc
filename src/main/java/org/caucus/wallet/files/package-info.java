/**
 * The three files that members pass around: a proposal, a signing request and a signed transaction. Each can check
 * itself without a chain. {@code docs/files.md} defines them.
 */
@NullMarked
package org.caucus.wallet.files;

import org.jspecify.annotations.NullMarked;
