package org.caucus.wallet.profile;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.network.StockContract;

/** What the user, or a registry file, says of a network. Whatever is left out is read from its node. */
public record NetworkDraft(
        String name,
        List<URI> endpoints,
        Optional<String> chainId,
        Optional<String> prefix,
        Optional<GasPrice> gasPrice,
        Optional<Decimal> gasMargin,
        List<Token> tokens,
        Optional<Address> factory,
        Map<String, Uint64> codeIds,
        Optional<Address> tbaRegistry,
        Optional<KeyStyle> keyStyle) {

    private static final Set<String> OTHER_CODES =
            Set.of("factory", Network.LEGACY_CONTROLLER_CODE, "cw20", ContractKind.TBA_ACCOUNT.role());

    public static NetworkDraft of(String name, List<URI> endpoints) {
        return new NetworkDraft(
                name,
                endpoints,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** A saved network, to be changed. A token that had no name may get one. */
    public static NetworkDraft of(Network network) {
        return new NetworkDraft(
                network.name(),
                network.endpoints().stream().map(RpcAddress::parse).toList(),
                Optional.of(network.chainId()),
                Optional.of(network.prefix()),
                Optional.of(network.gasPrice()),
                Optional.of(network.gasMargin()),
                network.tokens().stream()
                        .filter(token -> !token.equals(Token.unnamed(token.denom())))
                        .toList(),
                Optional.ofNullable(network.factory()),
                network.codeIds(),
                Optional.ofNullable(network.tbaRegistry()),
                Optional.of(network.keyStyle()));
    }

    /** The name under which a code id is kept. A stock contract may also be called by its crate's name. */
    public static String codeName(String typed) {
        String name = typed.strip().toLowerCase(Locale.ROOT);
        return OTHER_CODES.contains(name) ? name : StockContract.named(name).role();
    }

    public NetworkDraft withoutFactory() {
        return new NetworkDraft(
                name,
                endpoints,
                chainId,
                prefix,
                gasPrice,
                gasMargin,
                tokens,
                Optional.empty(),
                codeIds,
                tbaRegistry,
                keyStyle);
    }

    public NetworkDraft withoutTbaRegistry() {
        return new NetworkDraft(
                name,
                endpoints,
                chainId,
                prefix,
                gasPrice,
                gasMargin,
                tokens,
                factory,
                codeIds,
                Optional.empty(),
                keyStyle);
    }

    /** This draft, with what it leaves out taken from the other. */
    public NetworkDraft orElse(NetworkDraft other) {
        Map<String, Uint64> codes = new TreeMap<>(other.codeIds);
        codes.putAll(codeIds);
        return new NetworkDraft(
                name,
                endpoints.isEmpty() ? other.endpoints : endpoints,
                chainId.or(other::chainId),
                prefix.or(other::prefix),
                gasPrice.or(other::gasPrice),
                gasMargin.or(other::gasMargin),
                Stream.concat(tokens.stream(), other.tokens.stream()).toList(),
                factory.or(other::factory),
                codes,
                tbaRegistry.or(other::tbaRegistry),
                keyStyle.or(other::keyStyle));
    }
}
