package org.caucus.engine.gov;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.engine.core.Alarm;
import org.caucus.engine.core.Context;

/**
 * A text proposal that the sandbox makes itself, so that there is always one to vote on. Each lasts two voting periods
 * and the next comes after one, so a multisig always has a whole period in which to decide its vote.
 */
final class StandingProposal {

    static final Alarm RENEWAL = new Alarm("gov/standing-proposal");

    private static final String MARK = "caucus:standing";

    private StandingProposal() {}

    static void open(Context context) {
        Proposal proposal = Docket.enter(
                context,
                Proposal.newBuilder()
                        .setTitle("Practice proposal")
                        .setSummary(
                                "The sandbox keeps a proposal open so that voting can be tried. Its outcome changes nothing.")
                        .setMetadata(MARK)
                        .setProposer(context.chain().authority().toString()));
        Docket.openVoting(context, proposal, Docket.VOTING_PERIOD.multipliedBy(2));
        RENEWAL.set(context, context.block().time().plus(Docket.VOTING_PERIOD), ByteString.EMPTY);
    }

    static boolean is(Context context, Proposal proposal) {
        return proposal.getMetadata().equals(MARK)
                && proposal.getProposer().equals(context.chain().authority().toString());
    }
}
