package org.caucus.protocol.vote;

import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/**
 * Creates a Vote contract.
 *
 * @param sender who asked for the account, which grants nothing
 */
public record VoteInstantiate(
        String groupAddr,
        Address walletAddr,
        @Nullable Address sender,
        Threshold threshold,
        Span maxVotingPeriod,
        @Nullable ExecutorRule executor,
        @Nullable Deposit proposalDeposit,
        boolean revoting,
        boolean automaticExecution,
        boolean openProposalSubmission,
        @Nullable Deposit openProposalDeposit) {

    public static VoteInstantiate of(Address group, Address wallet, @Nullable Address sender, Settings settings) {
        return new VoteInstantiate(
                group.toString(),
                wallet,
                sender,
                settings.threshold(),
                settings.maxVotingPeriod(),
                settings.executor(),
                settings.proposalDeposit(),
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
                revoting,
                automaticExecution,
                openProposalSubmission,
                openProposalDeposit);
    }
}
