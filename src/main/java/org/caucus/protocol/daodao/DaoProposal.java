package org.caucus.protocol.daodao;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/** A proposal as the module stores it, and as its queries give it with the status brought up to date. */
public record DaoProposal(
        String title,
        String description,
        Address proposer,
        Uint64 startHeight,
        @Nullable Expiration minVotingPeriod,
        Expiration expiration,
        DaoThreshold threshold,
        BigInteger totalPower,
        List<JsonNode> msgs,
        DaoStatus status,
        Votes votes,
        boolean allowRevoting,
        @Nullable Veto veto) {

    public static final int MAX_BYTES = 30_000;

    /** The attribute by which the module reports, in a transaction that succeeds, that a proposal's messages did not. */
    public static final String FAILURE = "proposal_execution_failed";

    public static ByteString key(Uint64 id) {
        return StorageKeys.inMap("proposals_v2", Bytes.bigEndian(id.bits()));
    }

    /** What counts against {@link #MAX_BYTES}. It goes by way of text, as the contract writes an emoji without escapes. */
    public int storedBytes() {
        return Bytes.utf8(Json.tree(this).toString()).size();
    }
}
