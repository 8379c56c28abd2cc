package org.caucus.protocol.compliance;

import static java.util.Objects.requireNonNullElse;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** Creates an adapter. What is left out is as in the example adapter of Swisstronik's documentation. */
public record AdapterInstantiate(
        Address owner,
        @OmittedIfNull @Nullable String name,
        @OmittedIfNull @Nullable String version,
        @OmittedIfNull @Nullable String contents,
        @OmittedIfNull @Nullable Uint64 chainId,
        @OmittedIfNull @Nullable String originChain,
        @OmittedIfNull @Nullable String schema) {

    public AdapterConfig config() {
        return new AdapterConfig(
                owner,
                requireNonNullElse(name, "World Coin Adapter"),
                requireNonNullElse(version, "1"),
                requireNonNullElse(contents, "World Coin Verification"),
                requireNonNullElse(chainId, Uint64.of(1291)),
                requireNonNullElse(originChain, "chain_1291-1"),
                requireNonNullElse(schema, "WorldcoinV1"));
    }
}
