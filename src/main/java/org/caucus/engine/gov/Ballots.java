package org.caucus.engine.gov;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.gov.MsgVote;
import org.caucus.cosmos.proto.gov.MsgVoteResponse;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.gov.MsgVoteWeightedResponse;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.cosmos.proto.gov.Vote;
import org.caucus.cosmos.proto.gov.VoteOption;
import org.caucus.cosmos.proto.gov.WeightedVoteOption;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;

/** The votes on open proposals. A voter's later vote replaces the earlier one. */
final class Ballots {

    private static final Records<Vote> VOTES = new Records<>(Gov.NAME, "vote", Vote.parser());
    private static final String WHOLE = "1.000000000000000000";

    private Ballots() {}

    static Records<Vote> on(long proposalId) {
        return VOTES.under(Docket.key(proposalId));
    }

    static MsgVoteResponse vote(Context context, MsgVote message) {
        voteWeighted(
                context,
                MsgVoteWeighted.newBuilder()
                        .setProposalId(message.getProposalId())
                        .setVoter(message.getVoter())
                        .addOptions(WeightedVoteOption.newBuilder()
                                .setOptionValue(message.getOptionValue())
                                .setWeight(WHOLE))
                        .setMetadata(message.getMetadata())
                        .build());
        return MsgVoteResponse.getDefaultInstance();
    }

    static MsgVoteWeightedResponse voteWeighted(Context context, MsgVoteWeighted message) {
        Address voter = context.chain().address("voter", message.getVoter());
        long id = message.getProposalId();
        checkShares(message.getOptionsList());
        Docket.active(context, id, ProposalStatus.PROPOSAL_STATUS_VOTING_PERIOD);
        Gov.checkShortText(message.getMetadataBytes());

        on(id).save(
                        context,
                        voter.bytes(),
                        Vote.newBuilder()
                                .setProposalId(id)
                                .setVoter(voter.toString())
                                .addAllOptions(message.getOptionsList())
                                .setMetadata(message.getMetadata())
                                .build());
        String options = message.getOptionsList().stream()
                .map(share -> "{\"option\":" + share.getOptionValue() + ",\"weight\":\"" + share.getWeight() + "\"}")
                .collect(joining(",", "[", "]"));
        context.emit(Event.of("proposal_vote")
                .with("voter", voter)
                .with("option", options)
                .with("proposal_id", id));
        return MsgVoteWeightedResponse.getDefaultInstance();
    }

    private static void checkShares(List<WeightedVoteOption> shares) {
        if (shares.isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "the vote has no options");
        }
        Set<VoteOption> used = EnumSet.noneOf(VoteOption.class);
        BigDecimal total = BigDecimal.ZERO;
        for (WeightedVoteOption share : shares) {
            Decimal weight = Failure.as(ErrorCode.INVALID_VOTE, () -> Decimal.parse(share.getWeight()));
            if (share.getOption() == VoteOption.VOTE_OPTION_UNSPECIFIED
                    || share.getOption() == VoteOption.UNRECOGNIZED
                    || weight.isZero()) {
                throw new Failure(
                        ErrorCode.INVALID_VOTE, "option " + share.getOptionValue() + " with weight " + weight);
            }
            if (!used.add(share.getOption())) {
                throw new Failure(ErrorCode.INVALID_VOTE, "duplicated vote option");
            }
            total = total.add(weight.value());
        }
        int excess = total.compareTo(BigDecimal.ONE);
        if (excess != 0) {
            throw new Failure(
                    ErrorCode.INVALID_VOTE, excess > 0 ? "total weight overflow 1.00" : "total weight lower than 1.00");
        }
    }
}
