/**
 * The messages of dao-voting-onft-staked 2.6, in which one staked NFT is one vote, and of the group that turns its
 * stakers into a Super Account's members.
 */
@NullMarked
package org.caucus.protocol.nft;

import org.jspecify.annotations.NullMarked;
