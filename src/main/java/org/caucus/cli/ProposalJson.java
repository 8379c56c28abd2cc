package org.caucus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.DaoTerms;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.memory.Stamp;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Listing;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;

/** Proposals as {@code --json} gives them. */
final class ProposalJson {

    record Row(
            Uint64 id,
            String title,
            Status status,
            Tally tally,
            Uint64 totalWeight,
            Expiration expires,
            boolean awaitsMe,
            @OmittedIfNull @Nullable Delivery delivery,
            @OmittedIfNull @Nullable Stamp cached) {

        static Row of(Listing listing, Optional<Stamp> cached) {
            Proposal proposal = listing.proposal();
            StoredProposal stored = proposal.stored();
            return new Row(
                    proposal.id(),
                    stored.title(),
                    proposal.status(),
                    stored.votes(),
                    stored.totalWeight(),
                    stored.expires(),
                    listing.awaitsMe(),
                    proposal.delivery().orElse(null),
                    cached.orElse(null));
        }
    }

    record Whole(
            Uint64 id,
            String title,
            String description,
            Status status,
            Tally tally,
            Uint64 totalWeight,
            Threshold threshold,
            Expiration expires,
            Address proposer,
            @Nullable Deposit deposit,
            Fingerprint fingerprint,
            List<Action> actions,
            Effects effects,
            List<Risk> risks,
            List<Mark> marks,
            List<JsonNode> msgs,
            List<Ballot> votes,
            List<Member> notVoted,
            @OmittedIfNull @Nullable DaoTerms daoDao,
            @OmittedIfNull @Nullable Delivery delivery,
            @OmittedIfNull @Nullable Stamp cached) {

        static Whole of(ProposalDetail detail, Effects effects, Optional<Stamp> cached) {
            Proposal proposal = detail.proposal();
            StoredProposal stored = proposal.stored();
            return new Whole(
                    proposal.id(),
                    stored.title(),
                    stored.description(),
                    proposal.status(),
                    stored.votes(),
                    stored.totalWeight(),
                    stored.threshold(),
                    stored.expires(),
                    stored.proposer(),
                    stored.deposit(),
                    proposal.fingerprint(),
                    detail.actions(),
                    effects,
                    detail.risks(),
                    detail.marks(),
                    stored.msgs(),
                    detail.ballots(),
                    detail.absent(),
                    stored.daoDao(),
                    proposal.delivery().orElse(null),
                    cached.orElse(null));
        }
    }

    private record Acted(
            TxHash txHash,
            long height,
            Coin fee,
            Uint64 proposalId,
            Fingerprint fingerprint,
            Status status,
            Tally tally,
            @OmittedIfNull @Nullable Delivery delivery) {}

    private ProposalJson() {}

    /** Prints where a proposal stands after a transaction. A failed execution is an error, though its transaction is none. */
    static void report(Invocation invocation, Receipt<Proposal> receipt) {
        Proposal proposal = receipt.outcome();
        if (proposal.status() == Status.EXECUTION_FAILED) {
            throw new Refusal(proposal.summary() + " It was transaction " + receipt.hash() + ".");
        }
        invocation
                .print()
                .result(
                        new Acted(
                                receipt.hash(),
                                receipt.height(),
                                receipt.fee(),
                                proposal.id(),
                                proposal.fingerprint(),
                                proposal.status(),
                                proposal.tally(),
                                proposal.delivery().orElse(null)),
                        proposal.summary() + " Its fingerprint is " + proposal.fingerprint() + ".");
    }
}
