package org.caucus.wallet.profile;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.problem.Refusal;

/** Reads the {@code chain.json} and {@code assetlist.json} of the Cosmos chain registry. Reading contacts nothing. */
public final class ChainRegistry {

    /** The registry lists dozens for a large chain, and each one that is kept learns which accounts the user reads. */
    private static final int MAX_ENDPOINTS = 3;

    private static final List<String> GAS_PRICES = List.of("average_gas_price", "low_gas_price", "fixed_min_gas_price");

    private ChainRegistry() {}

    public static NetworkDraft readChain(Path file) {
        JsonNode chain = read(file);
        if (!chain.path("chain_id").isTextual() || !chain.path("bech32_prefix").isTextual()) {
            throw new Refusal(file + " is not a chain.json: it lacks chain_id or bech32_prefix.");
        }
        List<URI> endpoints = chain.at("/apis/rpc")
                .valueStream()
                .map(entry -> entry.path("address").asText())
                .flatMap(address -> usable(address).stream())
                .distinct()
                .sorted(Comparator.comparing(RpcAddress::isExposed))
                .limit(MAX_ENDPOINTS)
                .toList();
        return new NetworkDraft(
                chain.path("chain_name").asText(""),
                endpoints,
                Optional.of(chain.path("chain_id").asText()),
                Optional.of(chain.path("bech32_prefix").asText().strip().toLowerCase(Locale.ROOT)),
                Refusal.about(file + ", fees.fee_tokens", () -> gasPrice(chain.at("/fees/fee_tokens/0"))),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                keyStyle(chain));
    }

    /** The bank's tokens; cw20 assets are contracts, and are left out. */
    public static List<Token> readAssets(Path file) {
        JsonNode assets = read(file).path("assets");
        if (!assets.isArray()) {
            throw new Refusal(file + " is not an assetlist.json: it lacks the list assets.");
        }
        return assets.valueStream()
                .filter(asset -> !asset.path("base").asText().startsWith("cw20:"))
                .flatMap(asset -> token(asset).stream())
                .toList();
    }

    /** The registry's lists are kept by many hands, and one bad entry must not spoil the rest. */
    private static Optional<URI> usable(String address) {
        try {
            return Optional.of(RpcAddress.parse(address));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }

    /** Many entries give only the coin type. Of a chain that takes both kinds of key, that says which its wallets use. */
    private static Optional<KeyStyle> keyStyle(JsonNode chain) {
        List<String> algorithms = texts(chain.path("key_algos"));
        Optional<String> coinType = number(chain.path("slip44"));
        if (algorithms.isEmpty() && coinType.isEmpty()) {
            return Optional.empty();
        }
        boolean listed = algorithms.contains("ethsecp256k1");
        boolean undecided = listed == algorithms.contains("secp256k1");
        if (!(undecided ? coinType.equals(Optional.of("60")) : listed)) {
            return Optional.of(KeyStyle.COSMOS);
        }
        return Optional.of(
                texts(chain.path("extra_codecs")).contains("injective") ? KeyStyle.INJECTIVE : KeyStyle.ETHERMINT);
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static Optional<Token> token(JsonNode asset) {
        return asset.path("denom_units")
                .valueStream()
                .filter(unit -> unit.path("denom").equals(asset.path("display")))
                .flatMap(unit -> number(unit.path("exponent")).stream())
                .filter(exponent -> exponent.matches("[0-9]{1,2}"))
                .findFirst()
                .flatMap(exponent -> TokenNames.checked(
                        asset.path("base").asText(), asset.path("symbol").asText(), Integer.parseInt(exponent)));
    }

    private static Optional<GasPrice> gasPrice(JsonNode feeToken) {
        return GAS_PRICES.stream()
                .flatMap(field -> number(feeToken.path(field)).stream())
                .findFirst()
                .map(price ->
                        GasPrice.parse(price + " " + feeToken.path("denom").asText()));
    }

    /** A number in plain digits, however it was written: 6, 6.0, 6e0 or "6". */
    private static Optional<String> number(JsonNode value) {
        return Optional.of(value.asText().strip())
                .filter(text -> text.matches("[0-9]{1,30}(\\.[0-9]{1,30})?([eE][+-]?[0-9]{1,2})?"))
                .map(text -> new BigDecimal(text).stripTrailingZeros().toPlainString());
    }

    private static JsonNode read(Path file) {
        try {
            return Json.parse(Bytes.utf8(TextFile.read(file)));
        } catch (JsonException e) {
            throw new Refusal(file + " cannot be read: " + e.getMessage() + ".");
        }
    }
}
