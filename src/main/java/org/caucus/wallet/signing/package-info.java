/**
 * The one way to a signature: a transaction is prepared with its review and its fee, recorded, sent, and followed
 * until its fate is known. Nothing is ever signed twice unasked.
 */
@NullMarked
package org.caucus.wallet.signing;

import org.jspecify.annotations.NullMarked;
