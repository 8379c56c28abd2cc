/**
 * NFTs of the x/onft module, and the contracts in which they are staked for votes. Everything is read by queries, so
 * it serves any chain that has the module.
 */
@NullMarked
package org.caucus.wallet.nft;

import org.jspecify.annotations.NullMarked;
