package org.caucus.protocol.cw;

import java.util.List;
import org.caucus.cosmos.proto.bank.Metadata;

/** What the bank says of a denomination, as a contract is told: CosmWasm's {@code DenomMetadata}. */
public record DenomNaming(
        String description,
        List<Unit> denomUnits,
        String base,
        String display,
        String name,
        String symbol,
        String uri,
        String uriHash) {

    public record Unit(String denom, long exponent, List<String> aliases) {}

    public static DenomNaming of(Metadata token) {
        return new DenomNaming(
                token.getDescription(),
                token.getDenomUnitsList().stream()
                        .map(unit -> new Unit(
                                unit.getDenom(),
                                Integer.toUnsignedLong(unit.getExponent()),
                                List.copyOf(unit.getAliasesList())))
                        .toList(),
                token.getBase(),
                token.getDisplay(),
                token.getName(),
                token.getSymbol(),
                token.getUri(),
                token.getUriHash());
    }
}
