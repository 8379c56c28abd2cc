package org.caucus.protocol.vote;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/**
 * What a stock cw3 multisig stores under {@link #KEY}. Not every version has a query for it.
 *
 * @param groupAddr absent in a cw3-fixed-multisig
 */
public record StockConfig(
        Threshold threshold,
        Span maxVotingPeriod,
        @Nullable Address groupAddr,
        @Nullable ExecutorRule executor,
        @Nullable Deposit proposalDeposit) {

    public static final String KEY = "config";

    public Settings settings() {
        return new Settings(threshold, maxVotingPeriod, executor, proposalDeposit, false, false, false, null);
    }
}
