package org.caucus.engine.gov;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.cosmos.proto.gov.Vote;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Router;
import org.caucus.engine.staking.StakeLedger;

/** What becomes of a proposal when its time is up. */
final class Closing {

    private final Router router;
    private final Escrow escrow;

    Closing(Router router, Escrow escrow) {
        this.router = router;
        this.escrow = escrow;
    }

    /** For a proposal that has not collected its deposit. */
    void drop(Context context, ByteString key) {
        escrow.refund(context, Bytes.readBigEndian(key));
        Docket.PROPOSALS.delete(context, key);
    }

    void decide(Context context, ByteString key) {
        Proposal proposal = Docket.PROPOSALS.find(context, key).orElseThrow();
        List<Vote> votes = Ballots.on(proposal.getId()).drain(context);
        if (votes.isEmpty() && StandingProposal.is(context, proposal)) {
            // Otherwise a sandbox that nobody uses would grow.
            drop(context, key);
            return;
        }
        StakeTally tally = StakeTally.of(context, votes);
        StakeTally.Verdict verdict = tally.verdict(StakeLedger.totalBonded(context));
        if (verdict == StakeTally.Verdict.VETOED) {
            escrow.burn(context, proposal.getId());
        } else {
            escrow.refund(context, proposal.getId());
        }

        Proposal.Builder decided = proposal.toBuilder().setFinalTallyResult(tally.toProto());
        if (verdict == StakeTally.Verdict.PASSED) {
            enact(context, decided);
        } else {
            Docket.save(
                    context,
                    decided.setStatus(ProposalStatus.PROPOSAL_STATUS_REJECTED)
                            .setFailedReason("proposal did not get enough votes to pass"));
        }
    }

    /** Runs all of the messages or none. The proposal is closed first, so that they cannot vote on it or deposit for it. */
    private void enact(Context context, Proposal.Builder proposal) {
        Docket.save(context, proposal.setStatus(ProposalStatus.PROPOSAL_STATUS_PASSED));
        Context running = context.branch(new GasMeter(Limits.TX_GAS));
        try {
            for (Any message : proposal.getMessagesList()) {
                router.route(message).run(running);
            }
            running.commit();
        } catch (Failure failure) {
            Docket.save(
                    context,
                    proposal.setStatus(ProposalStatus.PROPOSAL_STATUS_FAILED).setFailedReason(failure.log()));
        }
    }
}
