package org.caucus.wallet.notary;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateRequest;
import org.caucus.cosmos.proto.notary.GetEurPriceInUdtRequest;
import org.caucus.cosmos.proto.notary.GetNotarisationFeeRateRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdRequest;
import org.caucus.cosmos.proto.notary.ListNotaryInfosRequest;
import org.caucus.cosmos.proto.notary.ListNotaryInfosResponse;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.notary.QueryGetAuthorityRequest;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractRequest;
import org.caucus.cosmos.proto.vcv.RouteAndAdditionalReq;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Currencies;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.protocol.notary.NotaryEndpoints;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.protocol.verifier.VerifierInstantiate;
import org.caucus.protocol.verifier.VerifierQuery;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/** Reads the notary and its verifier. What is not there is empty, and what cannot be read is refused. */
public record NotaryReader(Node node) {

    public static final String MODULE = "notary";

    /** Without asking the chain. Every sandbox has the module, whatever an older profile of a served one lists. */
    public static boolean isExpectedOn(Network network) {
        return network.playMoney() || network.modules().contains(MODULE);
    }

    /** D-Chain itself lacks this query, and what it does with the fields that Caucus sets is not published. */
    public boolean isServed() {
        ListNotaryInfosRequest request = ListNotaryInfosRequest.newBuilder()
                .setPagination(PageRequest.newBuilder().setLimit(1))
                .build();
        return node.askIfServed(Question.of(NotaryEndpoints.INFOS, request)).isPresent();
    }

    public NotaryReader requireServed() {
        if (!isServed()) {
            throw new Refusal(
                    "This network has no notary that Caucus can use: it does not answer the query ListNotaryInfos.");
        }
        return this;
    }

    /** Refuses notary messages, however they were written, on a chain that may read them otherwise. */
    public void requireServedFor(List<CosmosMsg> messages) {
        if (messages.stream().anyMatch(message -> typeOf(message).startsWith("/d.notary."))) {
            requireServed();
        }
    }

    public List<Info> infos() {
        return node
                .pages(
                        page -> Question.of(
                                NotaryEndpoints.INFOS,
                                ListNotaryInfosRequest.newBuilder()
                                        .setPagination(page)
                                        .build()),
                        ListNotaryInfosResponse::getPagination)
                .stream()
                .flatMap(page -> page.getEntriesList().stream())
                .map(entry -> infoOf(new Uint64(entry.getId()), entry.getNotaryInfo()))
                .toList();
    }

    public Optional<Info> info(Uint64 id) {
        return node.ask(Question.of(
                                NotaryEndpoints.INFO,
                                GetNotaryInfoByIdRequest.newBuilder()
                                        .setId(id.bits())
                                        .build())
                        .unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)))
                .map(answer -> infoOf(id, answer.getNotaryInfo()));
    }

    public Info requireInfo(Uint64 id) {
        return info(id).orElseThrow(() -> new Refusal("There is no NotaryInfo " + id + "."));
    }

    public Optional<Asset> asset(AssetId id) {
        return node.ask(stored(id)).map(stored -> Asset.of(id, stored, info(new Uint64(stored.getNotaryInfoId()))));
    }

    /** Those of the others that are the same bill as this invoice. */
    public List<AssetId> sameBills(Asset invoice, List<AssetId> others) {
        return node
                .askAll(others.stream()
                        .map(id -> stored(id)
                                .map(found -> found.filter(NotarisedAsset::hasAssetInvoice)
                                        .map(stored -> Asset.of(id, stored, Optional.empty()))))
                        .toList())
                .stream()
                .flatMap(Optional::stream)
                .filter(invoice::billsTheSameAs)
                .map(Asset::id)
                .toList();
    }

    /** The id under which the same text is notarised in other bytes, if it is. */
    public Optional<AssetId> lookalikeOf(AssetFile file) {
        return file.lookalikes().stream()
                .filter(id -> node.ask(stored(id)).isPresent())
                .findFirst();
    }

    public FeeSchedule fees() {
        Map<String, Decimal> rates = new HashMap<>();
        for (String currency : Currencies.CODES) {
            node.askIfServed(Question.of(
                            NotaryEndpoints.RATE,
                            GetCurrencyConversionRateRequest.newBuilder()
                                    .setCurrency(currency)
                                    .build()))
                    .ifPresent(answer -> rates.put(currency, Decimal.parse(answer.getRate())));
        }
        String price = node.ask(Question.of(NotaryEndpoints.EUR_PRICE, GetEurPriceInUdtRequest.getDefaultInstance()))
                .getPrice();
        String share = node.ask(
                        Question.of(NotaryEndpoints.FEE_RATE, GetNotarisationFeeRateRequest.getDefaultInstance()))
                .getRate();
        return new FeeSchedule(rates, Decimal.parse(price), Decimal.parse(share));
    }

    /** Who can set the figures of the fee. */
    public Address authority() {
        return Address.parse(
                node.ask(Question.of(NotaryEndpoints.AUTHORITY, QueryGetAuthorityRequest.getDefaultInstance()))
                        .getAuthority());
    }

    public List<LiveRoute> routesOf(Address app) {
        Address verifier = verifier();
        return node.smart(verifier, new VerifierQuery.GetRoutes(app)).stream()
                .map(id -> live(verifier, new RouteName(app, id)))
                .toList();
    }

    public Optional<LiveRoute> route(RouteName name) {
        return routeOn(verifier(), name);
    }

    public Optional<LiveRoute> routeOn(Address verifier, RouteName name) {
        return node.smart(verifier, new VerifierQuery.GetRoutes(name.app())).contains(name.id())
                ? Optional.of(live(verifier, name))
                : Optional.empty();
    }

    Address verifier() {
        return verifier(VerifierInstantiate.TYPE);
    }

    private Address verifier(String type) {
        return Address.parse(node.ask(Question.of(
                        NotaryEndpoints.VERIFIER,
                        QueryGetVerifierContractRequest.newBuilder()
                                .setVctype(type)
                                .build()))
                .getVerifierContract()
                .getContractAddress());
    }

    private LiveRoute live(Address verifier, RouteName name) {
        return new LiveRoute(
                name,
                node.smart(verifier, new VerifierQuery.GetAppAdmin(name.app())),
                node.smart(verifier, new VerifierQuery.GetRouteRequirements(name.app(), name.id())));
    }

    private Info infoOf(Uint64 id, NotaryInfo stored) {
        return new Info(
                id,
                Address.inMessage(stored.getNotaryInfoAdmin()),
                AssetType.withId(stored.getAssetTypeId())
                        .orElseThrow(() ->
                                new Refusal("NotaryInfo " + id + " is for a type of asset that Caucus does not know.")),
                stored.hasCallerRouteAndAdditionalReq()
                        ? Optional.of(gate(stored.getCallerRouteAndAdditionalReq()))
                        : Optional.empty(),
                stored.hasAssetRouteAndAdditionalReq()
                        ? Optional.of(gate(stored.getAssetRouteAndAdditionalReq()))
                        : Optional.empty(),
                stored);
    }

    private Gate gate(RouteAndAdditionalReq stored) {
        VerifierRoute route = VerifierRoute.of(stored);
        return new Gate(route, routeOn(verifier(route.verifierType()), RouteName.of(route)));
    }

    private static Question<Optional<NotarisedAsset>> stored(AssetId id) {
        return Question.of(
                        NotaryEndpoints.ASSET,
                        GetNotarisedAssetRequest.newBuilder()
                                .setAssetId(id.toString())
                                .build())
                .map(GetNotarisedAssetResponse::getNotarisedAsset)
                .unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND));
    }

    private static String typeOf(CosmosMsg message) {
        if (message instanceof CosmosMsg.Stargate packed) {
            return packed.typeUrl();
        }
        return message instanceof CosmosMsg.Protobuf packed ? packed.typeUrl() : "";
    }
}
