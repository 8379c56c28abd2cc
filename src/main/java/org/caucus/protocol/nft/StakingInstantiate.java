package org.caucus.protocol.nft;

import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** Creates a staking contract. Whoever sends it is its DAO for good. */
public record StakingInstantiate(
        StakingInstantiate.Source onftCollection,
        @Nullable Span unstakingDuration,
        @Nullable ActiveThreshold activeThreshold) {

    @Union
    public sealed interface Source {
        record Existing(String id) implements Source {}
    }
}
