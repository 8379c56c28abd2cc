package org.caucus.wallet.stake;

import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;

/**
 * What one address has staked with one validator.
 *
 * @param rewards what a claim would pay now
 */
public record Stake(Validator validator, Coin staked, Coins rewards) {}
