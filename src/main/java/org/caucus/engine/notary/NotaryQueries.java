package org.caucus.engine.notary;

import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateRequest;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateResponse;
import org.caucus.cosmos.proto.notary.GetEurPriceInUdtResponse;
import org.caucus.cosmos.proto.notary.GetNotarisationFeeRateResponse;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetResponse;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoNextIdResponse;
import org.caucus.cosmos.proto.notary.ListNotaryInfosRequest;
import org.caucus.cosmos.proto.notary.ListNotaryInfosResponse;
import org.caucus.cosmos.proto.notary.NotarisedAssetEntry;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.notary.NotaryInfoEntry;
import org.caucus.cosmos.proto.notary.QueryGetAuthorityResponse;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.NotaryEndpoints;

/** Answers the module's queries. */
final class NotaryQueries {

    private NotaryQueries() {}

    static void register(Router router) {
        router.onQuery(NotaryEndpoints.INFO, NotaryQueries::info);
        router.onQuery(NotaryEndpoints.INFOS, NotaryQueries::infos);
        router.onQuery(NotaryEndpoints.ASSET, NotaryQueries::asset);
        router.onQuery(NotaryEndpoints.ASSETS, NotaryQueries::assets);
        router.onQuery(NotaryEndpoints.RATE, NotaryQueries::rate);
        router.onQuery(
                NotaryEndpoints.NEXT_ID,
                (context, request) -> GetNotaryInfoNextIdResponse.newBuilder()
                        .setNextId(NotaryState.nextId(context))
                        .build());
        router.onQuery(
                NotaryEndpoints.EUR_PRICE,
                (context, request) -> GetEurPriceInUdtResponse.newBuilder()
                        .setPrice(NotaryState.fees(context).eurPrice().toString())
                        .build());
        router.onQuery(
                NotaryEndpoints.FEE_RATE,
                (context, request) -> GetNotarisationFeeRateResponse.newBuilder()
                        .setRate(NotaryState.fees(context).feeRate().toString())
                        .build());
        router.onQuery(
                NotaryEndpoints.AUTHORITY,
                (context, request) -> QueryGetAuthorityResponse.newBuilder()
                        .setAuthority(NotaryState.authority(context).toString())
                        .build());
    }

    private static GetNotaryInfoByIdResponse info(Context context, GetNotaryInfoByIdRequest request) {
        NotaryInfo info = NotaryState.findInfo(context, request.getId())
                .orElseThrow(
                        () -> new Failure(ErrorCode.KEY_NOT_FOUND, "no notary info " + new Uint64(request.getId())));
        GetNotaryInfoByIdResponse.Builder response =
                GetNotaryInfoByIdResponse.newBuilder().setNotaryInfo(info);
        if (info.hasCallerRouteAndAdditionalReq()) {
            response.setVcvRouteAndAdditionalReq(info.getCallerRouteAndAdditionalReq());
        }
        return response.build();
    }

    private static ListNotaryInfosResponse infos(Context context, ListNotaryInfosRequest request) {
        String admin = request.getAdmin().isEmpty()
                ? ""
                : context.chain().address("admin", request.getAdmin()).toString();
        Records.Page<NotaryInfoEntry> page = NotaryState.INFOS.page(
                context,
                request.getPagination(),
                entry -> admin.isEmpty()
                        || entry.getNotaryInfo().getNotaryInfoAdmin().equals(admin));
        return ListNotaryInfosResponse.newBuilder()
                .addAllEntries(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static GetNotarisedAssetResponse asset(Context context, GetNotarisedAssetRequest request) {
        AssetId id = Failure.as(ErrorCode.INVALID_REQUEST, () -> AssetId.parse(request.getAssetId()));
        return GetNotarisedAssetResponse.newBuilder()
                .setNotarisedAsset(NotaryState.findAsset(context, id)
                        .orElseThrow(() -> new Failure(ErrorCode.KEY_NOT_FOUND, id + " is not notarised")))
                .build();
    }

    private static GetNotarisedAssetsResponse assets(Context context, GetNotarisedAssetsRequest request) {
        Records.Page<NotarisedAssetEntry> page = NotaryState.ASSETS.page(context, request.getPagination());
        return GetNotarisedAssetsResponse.newBuilder()
                .addAllNotarisedAssets(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static GetCurrencyConversionRateResponse rate(Context context, GetCurrencyConversionRateRequest request) {
        Decimal rate = Failure.as(
                ErrorCode.KEY_NOT_FOUND, () -> NotaryState.fees(context).rateOf(request.getCurrency()));
        return GetCurrencyConversionRateResponse.newBuilder()
                .setRate(rate.toString())
                .build();
    }
}
