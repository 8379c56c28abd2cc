package org.caucus.protocol.daodao;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What can be asked of a pre-propose contract. */
@Union
public sealed interface PreProposeExecute {

    record Propose(Wrapped msg) implements PreProposeExecute {}

    /** No deposit removes it, and no policy keeps it. */
    record UpdateConfig(
            @Nullable NewDeposit depositInfo, @Nullable SubmissionPolicy submissionPolicy)
            implements PreProposeExecute {}

    record UpdateSubmissionPolicy(
            @Nullable List<Address> denylistAdd,
            @Nullable List<Address> denylistRemove,
            @Nullable Boolean setDaoMembers,
            @Nullable List<Address> allowlistAdd,
            @Nullable List<Address> allowlistRemove)
            implements PreProposeExecute {}

    record Withdraw(DaoDeposit.@Nullable Denom denom) implements PreProposeExecute {}

    record Wrapped(Submission propose) {}

    record NewDeposit(Source denom, BigInteger amount, DaoDeposit.Refund refundPolicy) {}

    @Union
    sealed interface Source {

        @Named("token")
        record Given(DaoDeposit.Denom denom) implements Source {}

        record VotingModuleToken(String tokenType) implements Source {}
    }
}
