package org.caucus.protocol.vote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.daodao.Veto;
import org.caucus.protocol.daodao.Votes;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as cw3 contracts store it. Unlike the query's answer it has the tally and the start height, but its
 * status is the one of the last write.
 *
 * @param revoting absent where the contract has no such option
 * @param daoDao present where this stands for a DAO DAO proposal
 */
public record StoredProposal(
        String title,
        String description,
        Uint64 startHeight,
        Expiration expires,
        List<JsonNode> msgs,
        Status status,
        Threshold threshold,
        Uint64 totalWeight,
        Tally votes,
        Address proposer,
        @Nullable Deposit deposit,
        @OmittedIfNull @Nullable Boolean revoting,
        @OmittedIfNull @Nullable DaoTerms daoDao) {

    public static final String NAMESPACE = "proposals";
    public static final String COUNT_KEY = "proposal_count";

    public StoredProposal(
            String title,
            String description,
            Uint64 startHeight,
            Expiration expires,
            List<JsonNode> msgs,
            Status status,
            Threshold threshold,
            Uint64 totalWeight,
            Tally votes,
            Address proposer,
            @Nullable Deposit deposit,
            @Nullable Boolean revoting) {
        this(
                title,
                description,
                startHeight,
                expires,
                msgs,
                status,
                threshold,
                totalWeight,
                votes,
                proposer,
                deposit,
                revoting,
                null);
    }

    public static ByteString key(Uint64 id) {
        return StorageKeys.inMap(NAMESPACE, Bytes.bigEndian(id.bits()));
    }

    public boolean allowsRevoting() {
        return Boolean.TRUE.equals(revoting);
    }

    /** What a ballot on it may say. */
    public List<Choice> choices() {
        return daoDao == null
                ? List.of(Choice.values())
                : Stream.of(Votes.Position.values()).map(Choice::of).toList();
    }

    /** Whether a rejection leaves a closing to be done. cw3 has none for a proposal that was voted down. */
    public boolean awaitsClosing() {
        return status == Status.OPEN || (daoDao != null && status == Status.REJECTED);
    }

    public Optional<Veto> veto() {
        return Optional.ofNullable(daoDao).map(DaoTerms::veto);
    }

    /** Before when it cannot pass, however many are in favour. */
    public Optional<Expiration> notBefore() {
        return Optional.ofNullable(daoDao).map(terms -> allowsRevoting() ? expires : terms.notBefore());
    }

    /** The status that the proposal has in the given block, whether or not that has been stored. */
    public Status statusAt(BlockInfo block) {
        if (daoDao != null) {
            return daoDao.statusOf(this, block);
        }
        if (status != Status.OPEN) {
            return status;
        }
        boolean expired = expires.hasPassed(block);
        if (threshold.passes(votes, totalWeight, expired)) {
            return Status.PASSED;
        }
        // With revoting, those who said no may yet change their minds.
        boolean rejectedEarly = threshold.isRejectedByVotes(votes, totalWeight) && !allowsRevoting();
        return rejectedEarly || expired ? Status.REJECTED : Status.OPEN;
    }

    public StoredProposal with(Status newStatus, Tally newVotes) {
        return new StoredProposal(
                title,
                description,
                startHeight,
                expires,
                msgs,
                newStatus,
                threshold,
                totalWeight,
                newVotes,
                proposer,
                deposit,
                revoting,
                daoDao);
    }

    public StoredProposal with(Status newStatus) {
        return with(newStatus, votes);
    }

    public ProposalResponse toResponse(Uint64 id, BlockInfo block) {
        return new ProposalResponse(
                id,
                title,
                description,
                msgs,
                statusAt(block),
                expires,
                ThresholdResponse.of(threshold, totalWeight),
                proposer,
                deposit);
    }
}
