package org.caucus.protocol.vote;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.jspecify.annotations.Nullable;

/** Everything about voting that a proposal can change. */
public record Settings(
        Threshold threshold,
        Span maxVotingPeriod,
        @Nullable ExecutorRule executor,
        @Nullable Deposit proposalDeposit,
        boolean revoting,
        boolean automaticExecution,
        boolean openProposalSubmission,
        @Nullable Deposit openProposalDeposit) {

    /** A threshold and a period, with every option off. */
    public static Settings plain(Threshold threshold, Span maxVotingPeriod) {
        return new Settings(threshold, maxVotingPeriod, null, null, false, false, false, null);
    }

    public Optional<Deposit> depositFor(boolean member) {
        boolean paysOpenDeposit = !member && openProposalSubmission && openProposalDeposit != null;
        return Optional.ofNullable(paysOpenDeposit ? openProposalDeposit : proposalDeposit);
    }

    public boolean letsExecute(Address sender, BooleanSupplier isMember) {
        return executor == null || executor.admits(sender, isMember);
    }
}
