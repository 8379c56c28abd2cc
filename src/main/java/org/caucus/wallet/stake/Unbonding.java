package org.caucus.wallet.stake;

import java.time.Instant;
import org.caucus.cosmos.Coin;

/** An unstaked amount that earns nothing and cannot be spent until it is paid out. */
public record Unbonding(Validator validator, Coin amount, Instant paidOut) {}
