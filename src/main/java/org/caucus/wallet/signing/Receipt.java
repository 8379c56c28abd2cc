package org.caucus.wallet.signing;

import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;

/** A transaction that succeeded, and what came of it. */
public record Receipt<T>(TxHash hash, long height, Coin fee, T outcome) {}
