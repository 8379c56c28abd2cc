/**
 * The files that members pass around: a proposal, a signing request, a signed transaction and a trust file. Each can
 * check itself without a chain. {@code docs/files.md} defines them.
 */
@NullMarked
package org.caucus.wallet.files;

import org.jspecify.annotations.NullMarked;
