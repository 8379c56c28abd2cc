package org.caucus.protocol.vote;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/** Creates a stock cw3-flex-multisig, which has none of Nomos's options and no Wallet. */
public record FlexInstantiate(
        Address groupAddr,
        Threshold threshold,
        Span maxVotingPeriod,
        @Nullable ExecutorRule executor,
        @Nullable Deposit proposalDeposit) {

    public static FlexInstantiate of(Address group, Settings settings) {
        return new FlexInstantiate(
                group,
                settings.threshold(),
                settings.maxVotingPeriod(),
                settings.executor(),
                settings.proposalDeposit());
    }

    public Settings settings() {
        return new Settings(threshold, maxVotingPeriod, executor, proposalDeposit, false, false, false, null);
    }
}
