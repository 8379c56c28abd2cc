package org.caucus.chain;

import java.util.List;

/** One page of a search, and how many transactions match on all pages together. */
public record TxPage(List<TxResult> transactions, long total) {

    public TxPage {
        transactions = List.copyOf(transactions);
    }
}
