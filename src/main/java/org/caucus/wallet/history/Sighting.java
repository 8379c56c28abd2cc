package org.caucus.wallet.history;

import org.caucus.cosmos.TxHash;

/** A deed, and the transaction that did it. */
record Sighting(TxHash hash, long height, Deed deed) {}
