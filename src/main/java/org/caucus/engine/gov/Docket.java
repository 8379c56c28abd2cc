package org.caucus.engine.gov;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.engine.core.Alarm;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;

/** The stored proposals, and the times at which they move on. */
final class Docket {

    static final Records<Proposal> PROPOSALS = new Records<>(Gov.NAME, "proposal", Proposal.parser());
    static final Alarm DEPOSITS_END = new Alarm("gov/deposits-end");
    static final Alarm VOTING_ENDS = new Alarm("gov/voting-ends");
    static final Duration DEPOSIT_PERIOD = Duration.ofDays(14);
    static final Duration VOTING_PERIOD = Duration.ofDays(14);

    private static final Counter IDS = new Counter(Gov.NAME, Bytes.utf8("count"));

    private Docket() {}

    static ByteString key(long id) {
        return Bytes.bigEndian(id);
    }

    /** Fails unless the proposal exists and is at one of these stages. */
    static Proposal active(Context context, long id, ProposalStatus... stages) {
        return PROPOSALS
                .find(context, key(id))
                .filter(proposal -> List.of(stages).contains(proposal.getStatus()))
                .orElseThrow(() -> new Failure(ErrorCode.INACTIVE_PROPOSAL, Long.toUnsignedString(id)));
    }

    static Proposal save(Context context, Proposal.Builder proposal) {
        Proposal built = proposal.build();
        PROPOSALS.save(context, key(built.getId()), built);
        return built;
    }

    /** Gives the proposal its id, and lets it collect deposits. */
    static Proposal enter(Context context, Proposal.Builder proposal) {
        long id = IDS.take(context) + 1;
        Instant now = context.block().time();
        DEPOSITS_END.set(context, now.plus(DEPOSIT_PERIOD), key(id));
        return save(
                context,
                proposal.setId(id)
                        .setStatus(ProposalStatus.PROPOSAL_STATUS_DEPOSIT_PERIOD)
                        .setFinalTallyResult(StakeTally.NO_VOTES.toProto())
                        .setSubmitTime(ProtobufTime.of(now))
                        .setDepositEndTime(ProtobufTime.of(now.plus(DEPOSIT_PERIOD))));
    }

    static void openVoting(Context context, Proposal proposal, Duration period) {
        Instant now = context.block().time();
        DEPOSITS_END.cancel(context, ProtobufTime.instant(proposal.getDepositEndTime()), key(proposal.getId()));
        VOTING_ENDS.set(context, now.plus(period), key(proposal.getId()));
        save(
                context,
                proposal.toBuilder()
                        .setStatus(ProposalStatus.PROPOSAL_STATUS_VOTING_PERIOD)
                        .setVotingStartTime(ProtobufTime.of(now))
                        .setVotingEndTime(ProtobufTime.of(now.plus(period))));
    }
}
