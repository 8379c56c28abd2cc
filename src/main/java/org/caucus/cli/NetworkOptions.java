package org.caucus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.profile.ChainRegistry;
import org.caucus.wallet.profile.NetworkDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code network add} and {@code network set} can be told. The rest is read from the node. */
final class NetworkOptions {

    @Option(
            names = "--rpc",
            paramLabel = "URL",
            description = "A node's RPC address. Repeat it for nodes to fall back on.")
    List<String> endpoints = new ArrayList<>();

    @Option(
            names = "--chain-json",
            paramLabel = "FILE",
            description = "A chain.json of the chain registry, for what no option gives.")
    @Nullable
    Path chainJson;

    @Option(
            names = "--assetlist",
            paramLabel = "FILE",
            description = "An assetlist.json of the chain registry, which names the tokens.")
    @Nullable
    Path assetList;

    @Option(names = "--chain-id", paramLabel = "ID", description = "The chain that the nodes must serve.")
    @Nullable
    String chainId;

    @Option(names = "--prefix", paramLabel = "P", description = "What addresses start with, such as juno.")
    @Nullable
    String prefix;

    @Option(
            names = "--key-style",
            paramLabel = "STYLE",
            description =
                    "cosmos (the default); or for Ethereum-style keys ethermint, cosmos-evm, injective or their type URL.")
    @Nullable
    String keyStyle;

    @Option(names = "--gas-price", paramLabel = "PRICE", description = "Such as 0.025ujuno.")
    @Nullable
    String gasPrice;

    @Option(
            names = "--gas-margin",
            paramLabel = "X",
            description = "What the estimated gas is multiplied by (default: 1.4).")
    @Nullable
    String gasMargin;

    @Option(
            names = "--factory",
            paramLabel = "ADDRESS",
            description = "A Nomos Factory, through which accounts are then created.")
    @Nullable
    String factory;

    @Option(names = "--tba-registry", paramLabel = "ADDRESS", description = "A CW83 registry of the accounts of NFTs.")
    @Nullable
    String tbaRegistry;

    @Option(
            names = "--code",
            paramLabel = "NAME=ID",
            description =
                    "The code id of wallet (cw1-whitelist), membership (cw4-group), vote (cw3-flex-multisig) or ica_controller.")
    Map<String, Uint64> codes = new LinkedHashMap<>();

    NetworkDraft draft(String name) {
        Map<String, Uint64> codeIds = new TreeMap<>();
        codes.forEach(
                (contract, id) -> codeIds.put(Refusal.about("--code", () -> NetworkDraft.codeName(contract)), id));
        NetworkDraft given = new NetworkDraft(
                name,
                endpoints.stream()
                        .map(url -> Refusal.about("--rpc", () -> RpcAddress.parse(url)))
                        .toList(),
                Optional.ofNullable(chainId),
                Optional.ofNullable(prefix).map(typed -> typed.strip().toLowerCase(Locale.ROOT)),
                read("--gas-price", gasPrice, GasPrice::parse),
                read("--gas-margin", gasMargin, typed -> Network.checkGasMargin(Decimal.parse(typed))),
                assetList == null ? List.of() : ChainRegistry.readAssets(assetList),
                read("--factory", factory, Address::typed),
                codeIds,
                read("--tba-registry", tbaRegistry, Address::typed),
                read("--key-style", keyStyle, KeyStyle::parse));
        return chainJson == null ? given : given.orElse(ChainRegistry.readChain(chainJson));
    }

    private static <T> Optional<T> read(String option, @Nullable String text, Function<String, T> parser) {
        return Optional.ofNullable(text).map(typed -> Refusal.about(option, () -> parser.apply(typed)));
    }
}
