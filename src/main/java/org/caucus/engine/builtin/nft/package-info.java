/**
 * The built-in dao-voting-onft-staked, in which one staked NFT is one vote, and the cw4 group whose members are its
 * stakers. The two know each other only by messages and queries.
 */
@NullMarked
package org.caucus.engine.builtin.nft;

import org.jspecify.annotations.NullMarked;
