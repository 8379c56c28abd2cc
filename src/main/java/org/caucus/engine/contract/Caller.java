package org.caucus.engine.contract;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;

/** Who calls a contract, and the coins that have already been moved to it for the call. */
public record Caller(Address address, Coins funds) {}
