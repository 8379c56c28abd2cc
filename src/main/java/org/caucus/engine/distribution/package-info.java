/**
 * The distribution module: staking rewards and the community pool. Rewards follow from the time that has passed and
 * are minted when they are paid, so blocks cost nothing. It reads the staking module and moves coins through the bank.
 */
@NullMarked
package org.caucus.engine.distribution;

import org.jspecify.annotations.NullMarked;
