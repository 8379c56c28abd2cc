package org.caucus.protocol.vote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as queries give it, with its status evaluated for the current block.
 *
 * @param msgs left as JSON, so that a message which Caucus cannot decode is still there to be shown
 */
public record ProposalResponse(
        Uint64 id,
        String title,
        String description,
        List<JsonNode> msgs,
        Status status,
        Expiration expires,
        ThresholdResponse threshold,
        Address proposer,
        @Nullable Deposit deposit) {}
