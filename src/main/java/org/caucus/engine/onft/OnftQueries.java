package org.caucus.engine.onft;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.Collection;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.cosmos.proto.onft.Owner;
import org.caucus.cosmos.proto.onft.Params;
import org.caucus.cosmos.proto.onft.QueryCollectionRequest;
import org.caucus.cosmos.proto.onft.QueryCollectionResponse;
import org.caucus.cosmos.proto.onft.QueryDenomRequest;
import org.caucus.cosmos.proto.onft.QueryDenomResponse;
import org.caucus.cosmos.proto.onft.QueryDenomsRequest;
import org.caucus.cosmos.proto.onft.QueryDenomsResponse;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryONFTResponse;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsResponse;
import org.caucus.cosmos.proto.onft.QueryParamsResponse;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.cosmos.proto.onft.QuerySupplyResponse;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.OnftEndpoints;

/** The module's gRPC queries. */
final class OnftQueries {

    private static final long LONGEST_PAGE = 100;

    private OnftQueries() {}

    static void register(Router router) {
        router.onQuery(OnftEndpoints.ONFT, OnftQueries::token);
        router.onQuery(OnftEndpoints.SUPPLY, OnftQueries::supply);
        router.onQuery(OnftEndpoints.OWNER_ONFTS, OnftQueries::holdings);
        router.onQuery(OnftEndpoints.COLLECTION, OnftQueries::collection);
        router.onQuery(OnftEndpoints.DENOM, OnftQueries::denom);
        router.onQuery(OnftEndpoints.DENOMS, OnftQueries::denoms);
        router.onQuery(
                OnftEndpoints.PARAMS,
                (context, request) -> QueryParamsResponse.newBuilder()
                        .setParams(Params.newBuilder()
                                .setDenomCreationFee(Onft.creationFee(context).toProto()))
                        .build());
    }

    private static QueryONFTResponse token(Context context, QueryONFTRequest request) {
        ONFT token = NftLedger.find(context, request.getDenomId(), request.getId())
                .orElseThrow(() -> new Failure(
                        ErrorCode.UNKNOWN_NFT,
                        "invalid ONFT " + request.getId() + " from collection " + request.getDenomId()));
        return QueryONFTResponse.newBuilder().setOnft(token).build();
    }

    private static QuerySupplyResponse supply(Context context, QuerySupplyRequest request) {
        long amount = request.getOwner().isEmpty()
                ? NftLedger.supply(context, request.getDenomId())
                : NftLedger.balance(
                        context, request.getDenomId(), context.chain().address("owner", request.getOwner()));
        return QuerySupplyResponse.newBuilder().setAmount(amount).build();
    }

    private static QueryOwnerONFTsResponse holdings(Context context, QueryOwnerONFTsRequest request) {
        Address owner = context.chain().address("owner", request.getOwner());
        Records.Page<NftLedger.Holding> page =
                NftLedger.holdings(context, owner, request.getDenomId(), byKey(request.getPagination()));
        Owner.Builder held = Owner.newBuilder().setAddress(owner.toString());
        page.items().stream()
                .collect(groupingBy(
                        NftLedger.Holding::denom, LinkedHashMap::new, mapping(NftLedger.Holding::id, toList())))
                .forEach((denom, ids) ->
                        held.addIdCollectionsBuilder().setDenomId(denom).addAllOnftIds(ids));
        return QueryOwnerONFTsResponse.newBuilder()
                .setOwner(held)
                .setPagination(page.pagination())
                .build();
    }

    private static QueryCollectionResponse collection(Context context, QueryCollectionRequest request) {
        Denom denom = NftLedger.denom(context, request.getDenomId());
        Records.Page<ONFT> page = NftLedger.tokens(denom.getId()).page(context, byKey(request.getPagination()));
        return QueryCollectionResponse.newBuilder()
                .setCollection(Collection.newBuilder().setDenom(denom).addAllOnfts(page.items()))
                .setPagination(page.pagination())
                .build();
    }

    private static QueryDenomResponse denom(Context context, QueryDenomRequest request) {
        return QueryDenomResponse.newBuilder()
                .setDenom(NftLedger.denom(context, request.getDenomId()))
                .build();
    }

    /** The real module cuts the page before it picks the creator's, so a page can be empty and not the last. */
    private static QueryDenomsResponse denoms(Context context, QueryDenomsRequest request) {
        Records.Page<Denom> page = NftLedger.denoms(context, byKey(request.getPagination()));
        Stream<Denom> denoms = page.items().stream();
        if (!request.getOwner().isEmpty()) {
            String creator =
                    context.chain().address("owner", request.getOwner()).toString();
            denoms = denoms.filter(denom -> denom.getCreator().equals(creator));
        }
        return QueryDenomsResponse.newBuilder()
                .addAllDenoms(denoms.toList())
                .setPagination(page.pagination())
                .build();
    }

    /** The module ignores an offset, and never counts the total. */
    private static PageRequest byKey(PageRequest request) {
        long limit = request.getLimit();
        return PageRequest.newBuilder()
                .setKey(request.getKey())
                .setReverse(request.getReverse())
                .setLimit(limit > 0 && limit < LONGEST_PAGE ? limit : LONGEST_PAGE)
                .build();
    }
}
