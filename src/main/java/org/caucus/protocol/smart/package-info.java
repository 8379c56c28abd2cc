/**
 * The standards of contracts that act as accounts: CW22 (what a contract declares), CW81 (signatures) and CW82
 * (execution), with the messages of the sample key account. It knows nothing of NFTs.
 */
@NullMarked
package org.caucus.protocol.smart;

import org.jspecify.annotations.NullMarked;
