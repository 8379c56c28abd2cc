package org.caucus.wallet.csv;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;

/** One row of a batch. */
public record Payment(Address recipient, Coin amount) {}
