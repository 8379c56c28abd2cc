/**
 * What a chain's staking, distribution and gov modules say: validators, an address's stakes and rewards, and what is
 * up for a vote. It only reads, through a {@code Node}, so it serves any chain.
 */
@NullMarked
package org.caucus.wallet.stake;

import org.jspecify.annotations.NullMarked;
