package org.caucus.protocol.vote;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/** The answer to the {@code config} query. A stock cw3-flex-multisig gives only the first five fields. */
public record VoteConfig(
        Threshold threshold,
        Span maxVotingPeriod,
        Address groupAddr,
        @Nullable ExecutorRule executor,
        @Nullable Deposit proposalDeposit,
        @Nullable Address walletAddr,
        @Nullable Boolean revoting,
        @Nullable Boolean automaticExecution,
        @Nullable Boolean openProposalSubmission,
        @Nullable Deposit openProposalDeposit) {

    public static VoteConfig of(Address group, Address wallet, Settings settings) {
        return new VoteConfig(
                settings.threshold(),
                settings.maxVotingPeriod(),
                group,
                settings.executor(),
                settings.proposalDeposit(),
                wallet,
                settings.revoting(),
                settings.automaticExecution(),
                settings.openProposalSubmission(),
                settings.openProposalDeposit());
    }

    public Settings settings() {
        return new Settings(
                threshold,
                maxVotingPeriod,
                executor,
                proposalDeposit,
                Boolean.TRUE.equals(revoting),
                Boolean.TRUE.equals(automaticExecution),
                Boolean.TRUE.equals(openProposalSubmission),
                openProposalDeposit);
    }
}
