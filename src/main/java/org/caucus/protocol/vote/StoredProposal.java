package org.caucus.protocol.vote;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as cw3 contracts store it. Unlike the query's answer it has the tally and the start height, but its
 * status is the one of the last write.
 *
 * @param revoting absent where the contract has no such option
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
        @OmittedIfNull @Nullable Boolean revoting) {

    public static final String NAMESPACE = "proposals";
    public static final String COUNT_KEY = "proposal_count";

    public static ByteString key(Uint64 id) {
        return StorageKeys.inMap(NAMESPACE, Bytes.bigEndian(id.bits()));
    }

    public boolean allowsRevoting() {
        return Boolean.TRUE.equals(revoting);
    }

    /** The status that the proposal has in the given block, whether or not that has been stored. */
    public Status statusAt(BlockInfo block) {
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
                revoting);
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
