package org.caucus.engine.gov;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.function.Consumer;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.gov.MsgDeposit;
import org.caucus.cosmos.proto.gov.MsgDepositResponse;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.cosmos.proto.gov.MsgSubmitProposalResponse;
import org.caucus.cosmos.proto.gov.MsgVote;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.cosmos.proto.gov.QueryProposalRequest;
import org.caucus.cosmos.proto.gov.QueryProposalResponse;
import org.caucus.cosmos.proto.gov.QueryProposalsRequest;
import org.caucus.cosmos.proto.gov.QueryProposalsResponse;
import org.caucus.cosmos.proto.gov.QueryVoteRequest;
import org.caucus.cosmos.proto.gov.QueryVoteResponse;
import org.caucus.cosmos.proto.gov.Vote;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.Endpoints;

/** The module's front: it takes proposals and deposits, and answers queries. */
public final class Gov implements ChainModule {

    static final String NAME = "gov";

    private static final int MAX_SHORT_TEXT_BYTES = 255;
    private static final int MAX_SUMMARY_BYTES = 40 * MAX_SHORT_TEXT_BYTES;

    private final Router router;
    private final Escrow escrow;

    public Gov(Router router, Bank bank) {
        this.router = router;
        this.escrow = new Escrow(bank);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgSubmitProposal.parser(), MsgSubmitProposal::getProposer, this::submit);
        router.onMessage(MsgDeposit.parser(), MsgDeposit::getDepositor, this::deposit);
        router.onMessage(MsgVote.parser(), MsgVote::getVoter, Ballots::vote);
        router.onMessage(MsgVoteWeighted.parser(), MsgVoteWeighted::getVoter, Ballots::voteWeighted);
        new OldMessages(this).register(router);
        router.onQuery(Endpoints.GOV_PROPOSAL, Gov::proposal);
        router.onQuery(Endpoints.GOV_PROPOSALS, Gov::proposals);
        router.onQuery(Endpoints.GOV_VOTE, Gov::vote);
        Closing closing = new Closing(router, escrow);
        router.onAlarm(Docket.DEPOSITS_END, closing::drop);
        router.onAlarm(Docket.VOTING_ENDS, closing::decide);
        router.onAlarm(StandingProposal.RENEWAL, (context, unused) -> StandingProposal.open(context));
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(StandingProposal::open);
    }

    /** For a title or metadata. */
    static void checkShortText(ByteString text) {
        if (text.size() > MAX_SHORT_TEXT_BYTES) {
            throw new Failure(ErrorCode.METADATA_TOO_LONG, "got metadata with length " + text.size());
        }
    }

    private MsgSubmitProposalResponse submit(Context context, MsgSubmitProposal message) {
        Address proposer = context.chain().address("proposer", message.getProposer());
        checkTexts(message);
        if (message.getExpedited()) {
            throw new Failure(ErrorCode.NOT_SUPPORTED, "the sandbox has no expedited proposals");
        }
        Coins deposit = Failure.as(ErrorCode.INVALID_COINS, () -> Coins.fromProto(message.getInitialDepositList()));
        for (Any proposed : message.getMessagesList()) {
            Address signer =
                    context.chain().address("signer", router.route(proposed).signer());
            if (!signer.equals(context.chain().authority())) {
                throw new Failure(ErrorCode.NOT_SIGNED_BY_GOV, signer.toString());
            }
        }

        long id = Docket.enter(
                        context,
                        Proposal.newBuilder()
                                .addAllMessages(message.getMessagesList())
                                .setMetadata(message.getMetadata())
                                .setTitle(message.getTitle())
                                .setSummary(message.getSummary())
                                .setProposer(proposer.toString()))
                .getId();
        String types = message.getMessagesList().stream()
                .map(proposed -> "," + proposed.getTypeUrl())
                .collect(joining());
        context.emit(Event.of("submit_proposal")
                .with("proposal_id", id)
                .with("proposal_proposer", proposer)
                .with("proposal_messages", types));
        if (escrow.take(context, id, proposer, deposit)) {
            context.emit(Event.of("submit_proposal").with("voting_period_start", id));
        }
        return MsgSubmitProposalResponse.newBuilder().setProposalId(id).build();
    }

    private static void checkTexts(MsgSubmitProposal message) {
        if (message.getTitle().isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "proposal title cannot be empty");
        }
        if (message.getSummary().isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "proposal summary cannot be empty");
        }
        if (message.getMessagesCount() == 0 && message.getMetadata().isEmpty()) {
            throw new Failure(ErrorCode.NO_PROPOSAL_MESSAGES, "either metadata or Msgs length must be non-nil");
        }
        checkShortText(message.getMetadataBytes());
        int summaryBytes = message.getSummaryBytes().size();
        if (summaryBytes > MAX_SUMMARY_BYTES) {
            throw new Failure(ErrorCode.SUMMARY_TOO_LONG, "got summary with length " + summaryBytes);
        }
        checkShortText(message.getTitleBytes());
    }

    MsgDepositResponse deposit(Context context, MsgDeposit message) {
        Address depositor = context.chain().address("depositor", message.getDepositor());
        if (escrow.take(context, message.getProposalId(), depositor, Bank.positive(message.getAmountList()))) {
            context.emit(Event.of("proposal_deposit").with("voting_period_start", message.getProposalId()));
        }
        return MsgDepositResponse.getDefaultInstance();
    }

    private static QueryProposalResponse proposal(Context context, QueryProposalRequest request) {
        Uint64 id = new Uint64(request.getProposalId());
        Proposal proposal = Docket.PROPOSALS
                .find(context, Docket.key(id.bits()))
                .orElseThrow(() -> new Failure(ErrorCode.KEY_NOT_FOUND, "proposal " + id + " doesn't exist"));
        return QueryProposalResponse.newBuilder().setProposal(proposal).build();
    }

    private static QueryProposalsResponse proposals(Context context, QueryProposalsRequest request) {
        ProposalStatus status = request.getProposalStatus();
        Records.Page<Proposal> page = Docket.PROPOSALS.page(
                context,
                request.getPagination(),
                proposal -> status == ProposalStatus.PROPOSAL_STATUS_UNSPECIFIED || proposal.getStatus() == status);
        return QueryProposalsResponse.newBuilder()
                .addAllProposals(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryVoteResponse vote(Context context, QueryVoteRequest request) {
        Address voter = context.chain().address("voter", request.getVoter());
        Uint64 id = new Uint64(request.getProposalId());
        Vote vote = Ballots.on(id.bits())
                .find(context, voter.bytes())
                .orElseThrow(() ->
                        new Failure(ErrorCode.INVALID_REQUEST, "voter: " + voter + " not found for proposal: " + id));
        return QueryVoteResponse.newBuilder().setVote(vote).build();
    }
}
