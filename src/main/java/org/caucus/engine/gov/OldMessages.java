package org.caucus.engine.gov;

import org.caucus.cosmos.proto.oldgov.MsgDeposit;
import org.caucus.cosmos.proto.oldgov.MsgDepositResponse;
import org.caucus.cosmos.proto.oldgov.MsgVote;
import org.caucus.cosmos.proto.oldgov.MsgVoteResponse;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Router;

/** The messages of {@code cosmos.gov.v1beta1}, run as their successors. */
record OldMessages(Gov gov) {

    void register(Router router) {
        router.onMessage(MsgVote.parser(), MsgVote::getVoter, OldMessages::vote);
        router.onMessage(MsgDeposit.parser(), MsgDeposit::getDepositor, this::deposit);
    }

    private static MsgVoteResponse vote(Context context, MsgVote old) {
        Ballots.vote(
                context,
                org.caucus.cosmos.proto.gov.MsgVote.newBuilder()
                        .setProposalId(old.getProposalId())
                        .setVoter(old.getVoter())
                        .setOptionValue(old.getOptionValue())
                        .build());
        return MsgVoteResponse.getDefaultInstance();
    }

    private MsgDepositResponse deposit(Context context, MsgDeposit old) {
        gov.deposit(
                context,
                org.caucus.cosmos.proto.gov.MsgDeposit.newBuilder()
                        .setProposalId(old.getProposalId())
                        .setDepositor(old.getDepositor())
                        .addAllAmount(old.getAmountList())
                        .build());
        return MsgDepositResponse.getDefaultInstance();
    }
}
