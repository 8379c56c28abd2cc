package org.caucus.wallet.stake;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.cosmos.proto.gov.QueryProposalsRequest;
import org.caucus.cosmos.proto.gov.QueryProposalsResponse;
import org.caucus.cosmos.proto.oldgov.TextProposal;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.words.SafeText;

/** Reads the proposals that are up for a vote, from either version of the gov module. */
final class GovProposals {

    private final Node node;

    GovProposals(Node node) {
        this.node = node;
    }

    List<GovProposal> open() {
        try {
            return current();
        } catch (ChainRefusal refusal) {
            if (!refusal.original().contains("unknown query path")) {
                throw refusal;
            }
            return old();
        }
    }

    private List<GovProposal> current() {
        var request =
                QueryProposalsRequest.newBuilder().setProposalStatus(ProposalStatus.PROPOSAL_STATUS_VOTING_PERIOD);
        return node
                .pages(
                        page -> Question.of(
                                Endpoints.GOV_PROPOSALS,
                                request.setPagination(page).build()),
                        QueryProposalsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getProposalsList().stream())
                .map(open -> new GovProposal(
                        new Uint64(open.getId()),
                        SafeText.line(open.getTitle()),
                        ProtobufTime.instant(open.getVotingEndTime())))
                .toList();
    }

    private List<GovProposal> old() {
        var request = org.caucus.cosmos.proto.oldgov.QueryProposalsRequest.newBuilder()
                .setProposalStatusValue(ProposalStatus.PROPOSAL_STATUS_VOTING_PERIOD_VALUE);
        return node
                .pages(
                        page -> Question.of(
                                Endpoints.OLD_GOV_PROPOSALS,
                                request.setPagination(page).build()),
                        page -> page.getPagination())
                .stream()
                .flatMap(page -> page.getProposalsList().stream())
                .map(open -> new GovProposal(
                        new Uint64(open.getProposalId()),
                        titleOf(open.getContent()),
                        ProtobufTime.instant(open.getVotingEndTime())))
                .toList();
    }

    private static String titleOf(Any content) {
        try {
            return SafeText.line(TextProposal.parseFrom(content.getValue()).getTitle());
        } catch (InvalidProtocolBufferException unusualContent) {
            return "";
        }
    }
}
