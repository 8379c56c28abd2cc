package org.caucus.protocol.cw20;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.jspecify.annotations.Nullable;

/**
 * Creates a token.
 *
 * @param marketing a logo and description, which the built-in token does not keep
 */
public record Cw20Instantiate(
        String name,
        String symbol,
        int decimals,
        List<Holding> initialBalances,
        @Nullable Minter mint,
        @Nullable JsonNode marketing) {

    public record Holding(Address address, BigInteger amount) {}

    public record Minter(Address minter, @Nullable BigInteger cap) {}
}
