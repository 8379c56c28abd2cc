package org.caucus.protocol.factory;

import java.util.List;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.jspecify.annotations.Nullable;

/** The members and settings of a new account. The Factory offers no executor rule. */
public record MultisigTerms(
        List<Member> members,
        Threshold threshold,
        Span maxVotingPeriod,
        @Nullable Deposit proposalDeposit,
        boolean revoting,
        boolean automaticExecution,
        boolean openProposalSubmission,
        @Nullable Deposit openProposalDeposit) {

    public static MultisigTerms of(List<Member> members, Settings settings) {
        return new MultisigTerms(
                members,
                settings.threshold(),
                settings.maxVotingPeriod(),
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
                null,
                proposalDeposit,
                revoting,
                automaticExecution,
                openProposalSubmission,
                openProposalDeposit);
    }
}
