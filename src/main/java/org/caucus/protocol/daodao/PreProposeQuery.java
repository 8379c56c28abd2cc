package org.caucus.protocol.daodao;

import org.caucus.cosmos.Address;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a pre-propose contract tells. */
@Union
public sealed interface PreProposeQuery {

    record Config() implements PreProposeQuery, AnsweredBy<Terms> {}

    record ProposalModule() implements PreProposeQuery, AnsweredBy<Address> {}

    /** Before 2.5 there is a flag in place of the policy. */
    record Terms(
            @Nullable DaoDeposit depositInfo,
            @Nullable SubmissionPolicy submissionPolicy,
            @Nullable Boolean openProposalSubmission) {

        public SubmissionPolicy policy() {
            if (submissionPolicy != null) {
                return submissionPolicy;
            }
            return Boolean.TRUE.equals(openProposalSubmission) ? SubmissionPolicy.ANYONE : SubmissionPolicy.MEMBERS;
        }
    }
}
