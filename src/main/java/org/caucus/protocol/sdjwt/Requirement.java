package org.caucus.protocol.sdjwt;

import com.fasterxml.jackson.databind.JsonNode;
import org.caucus.cosmos.BlockInfo;

/** What one top-level claim must be. */
public record Requirement(String attribute, Criterion criterion) {

    /** The claim that holds a credential's number on its issuer's revocation list. */
    public static final String INDEX = "idx";

    /** The only claim that {@link Criterion.Expires} applies to. */
    public static final String EXPIRATION = "cw_exp";

    /** Refuses claims that do not meet it. */
    public void check(JsonNode claims, BlockInfo block) {
        criterion.check(attribute, claims.path(attribute), block);
    }
}
