package org.caucus.wallet.profile;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.auth.Bech32PrefixRequest;
import org.caucus.cosmos.proto.auth.Bech32PrefixResponse;
import org.caucus.cosmos.proto.base.ConfigRequest;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.QueryParamsRequest;
import org.caucus.cosmos.proto.upgrade.QueryModuleVersionsRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesResponse;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.smart.Standard;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.SafeText;

/** Completes a draft from what its chain says, and holds the draft against that. */
final class Survey {

    private final NetworkDraft draft;
    private final String chainId;
    private final Node node;

    Survey(NetworkDraft draft, String chainId, Node node) {
        this.draft = draft;
        this.chainId = chainId;
        this.node = node;
    }

    Network network(List<Note> notes) {
        QueryCodesRequest anyCode = QueryCodesRequest.newBuilder()
                .setPagination(PageRequest.newBuilder().setLimit(1))
                .build();
        QueryCodesResponse codes = node.askIfServed(Question.of(Endpoints.CODES, anyCode))
                .orElseThrow(() -> new Refusal(
                        "The chain " + chainId + " does not answer CosmWasm's queries, and Caucus needs those."));
        String prefix = prefix(codes);
        GasPrice gasPrice = gasPrice(notes);
        List<Token> tokens = TokenNames.merge(
                gasPrice.denom(),
                Stream.concat(draft.tokens().stream(), new TokenNames(node).read(gasPrice.denom()).stream())
                        .toList());
        if (tokens.get(0).equals(Token.unnamed(gasPrice.denom()))) {
            notes.add(Note.info("The chain does not name " + gasPrice.denom()
                    + ", so it is shown in base units. An assetlist.json can name it."));
        }
        draft.factory().ifPresent(factory -> checkFactory(factory, prefix));
        draft.tbaRegistry().ifPresent(registry -> checkRegistry(registry, prefix));
        draft.codeIds().values().forEach(node::checksum);
        List<String> modules = modules();
        KeyStyle keys = draft.keyStyle().orElse(KeyStyle.COSMOS);
        if (!keys.isEthereum() && modules.contains("evm")) {
            notes.add(
                    Note.warning(
                            "The chain has an EVM. Such chains often take only Ethereum-style keys, and funds at a Cosmos-style address are then stuck. Check the key style."));
        }
        return new Network(
                draft.name(),
                chainId,
                draft.endpoints().stream().map(URI::toString).toList(),
                prefix,
                gasPrice,
                draft.gasMargin().orElse(Network.USUAL_GAS_MARGIN),
                tokens,
                draft.factory().orElse(null),
                new TreeMap<>(draft.codeIds()),
                modules,
                draft.tbaRegistry().orElse(null),
                keys.ifEthereum());
    }

    /** Chains before SDK 0.46 do not tell it, but it is on the address of whoever stored a code. */
    private String prefix(QueryCodesResponse codes) {
        Optional<String> told = node.askIfServed(
                        Question.of(Endpoints.BECH32_PREFIX, Bech32PrefixRequest.getDefaultInstance()))
                .map(Bech32PrefixResponse::getBech32Prefix)
                .or(() -> codes.getCodeInfosList().stream()
                        .findFirst()
                        .map(code -> Address.parse(code.getCreator()).prefix()));
        if (told.isPresent() && draft.prefix().isPresent() && !told.equals(draft.prefix())) {
            throw new Refusal("Addresses on %s start with %s, not %s."
                    .formatted(chainId, told.get(), draft.prefix().get()));
        }
        String prefix = told.or(draft::prefix)
                .orElseThrow(() -> new Refusal("The node does not tell its address prefix. Give it yourself."));
        if (!prefix.matches("[a-z][a-z0-9@:._-]{0,29}")) {
            throw new Refusal("An address prefix is a short word in lower case, such as juno.");
        }
        return prefix;
    }

    private GasPrice gasPrice(List<Note> notes) {
        List<GasPrice> minimums =
                node.askIfServed(Question.of(Endpoints.NODE_CONFIG, ConfigRequest.getDefaultInstance())).stream()
                        .flatMap(config -> Stream.of(config.getMinimumGasPrice().split(",", -1)))
                        .filter(price -> !price.isBlank())
                        .map(price -> Refusal.about("The node's gas price", () -> GasPrice.parse(price)))
                        .toList();
        GasPrice price = draft.gasPrice()
                .or(() -> minimums.stream().findFirst())
                .orElseThrow(() ->
                        new Refusal("The node does not tell its gas price. Give it yourself, such as 0.025uatom."));
        boolean enough = minimums.stream()
                .anyMatch(least ->
                        least.denom().equals(price.denom()) && !least.amount().exceeds(price.amount()));
        if (!minimums.isEmpty() && !enough) {
            notes.add(Note.warning(
                    "The node asks for a gas price of " + minimums.get(0) + ", and may refuse " + price + "."));
        }
        return price;
    }

    private void checkFactory(Address factory, String prefix) {
        Refusal.about("The Factory", () -> factory.requirePrefix(prefix));
        if (node.askIfServed(Question.smart(factory, new FactoryQuery.GetFactoryState()))
                .isEmpty()) {
            throw new Refusal("There is no Super Account Factory at " + factory + ".");
        }
    }

    private void checkRegistry(Address registry, String prefix) {
        Refusal.about("The registry of NFT accounts", () -> registry.requirePrefix(prefix));
        if (node.askIfServed(Question.raw(registry, Standard.CW83.key(), String.class))
                .flatMap(version -> version)
                .isEmpty()) {
            throw new Refusal("There is no contract at " + registry + " that declares itself a CW83 registry.");
        }
    }

    /** Not every node lists its modules, so those that screens depend on are asked themselves. */
    private List<String> modules() {
        Stream<String> listed = node
                .askIfServed(Question.of(Endpoints.MODULE_VERSIONS, QueryModuleVersionsRequest.getDefaultInstance()))
                .stream()
                .flatMap(answer -> answer.getModuleVersionsList().stream())
                .map(module -> SafeText.line(module.getName()));
        Optional<String> nfts = node.askIfServed(
                        Question.of(OnftEndpoints.PARAMS, QueryParamsRequest.getDefaultInstance()))
                .map(answer -> "onft");
        Stream<String> notary = Stream.of(NotaryReader.MODULE).filter(name -> new NotaryReader(node).isServed());
        return Stream.of(listed, nfts.stream(), notary)
                .flatMap(names -> names)
                .distinct()
                .sorted()
                .toList();
    }
}
