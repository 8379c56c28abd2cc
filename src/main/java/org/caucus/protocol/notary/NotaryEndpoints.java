package org.caucus.protocol.notary;

import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateRequest;
import org.caucus.cosmos.proto.notary.GetCurrencyConversionRateResponse;
import org.caucus.cosmos.proto.notary.GetEurPriceInUdtRequest;
import org.caucus.cosmos.proto.notary.GetEurPriceInUdtResponse;
import org.caucus.cosmos.proto.notary.GetNotarisationFeeRateRequest;
import org.caucus.cosmos.proto.notary.GetNotarisationFeeRateResponse;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetResponse;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsRequest;
import org.caucus.cosmos.proto.notary.GetNotarisedAssetsResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoByIdResponse;
import org.caucus.cosmos.proto.notary.GetNotaryInfoNextIdRequest;
import org.caucus.cosmos.proto.notary.GetNotaryInfoNextIdResponse;
import org.caucus.cosmos.proto.notary.ListNotaryInfosRequest;
import org.caucus.cosmos.proto.notary.ListNotaryInfosResponse;
import org.caucus.cosmos.proto.notary.QueryGetAuthorityRequest;
import org.caucus.cosmos.proto.notary.QueryGetAuthorityResponse;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractRequest;
import org.caucus.cosmos.proto.vcv.QueryGetVerifierContractResponse;

/** The gRPC queries of x/notary and x/vcv. */
public final class NotaryEndpoints {

    private static final String SERVICE = "/d.notary.v1.Query/";

    public static final Endpoint<GetNotaryInfoByIdRequest, GetNotaryInfoByIdResponse> INFO = new Endpoint<>(
            SERVICE + "GetNotaryInfoById", GetNotaryInfoByIdRequest.parser(), GetNotaryInfoByIdResponse.parser());
    public static final Endpoint<GetNotaryInfoNextIdRequest, GetNotaryInfoNextIdResponse> NEXT_ID = new Endpoint<>(
            SERVICE + "GetNotaryInfoNextId", GetNotaryInfoNextIdRequest.parser(), GetNotaryInfoNextIdResponse.parser());
    public static final Endpoint<GetCurrencyConversionRateRequest, GetCurrencyConversionRateResponse> RATE =
            new Endpoint<>(
                    SERVICE + "GetCurrencyConversionRate",
                    GetCurrencyConversionRateRequest.parser(),
                    GetCurrencyConversionRateResponse.parser());
    public static final Endpoint<GetEurPriceInUdtRequest, GetEurPriceInUdtResponse> EUR_PRICE = new Endpoint<>(
            SERVICE + "GetEurPriceInUdt", GetEurPriceInUdtRequest.parser(), GetEurPriceInUdtResponse.parser());
    public static final Endpoint<GetNotarisationFeeRateRequest, GetNotarisationFeeRateResponse> FEE_RATE =
            new Endpoint<>(
                    SERVICE + "GetNotarisationFeeRate",
                    GetNotarisationFeeRateRequest.parser(),
                    GetNotarisationFeeRateResponse.parser());
    public static final Endpoint<GetNotarisedAssetRequest, GetNotarisedAssetResponse> ASSET = new Endpoint<>(
            SERVICE + "GetNotarisedAsset", GetNotarisedAssetRequest.parser(), GetNotarisedAssetResponse.parser());
    public static final Endpoint<GetNotarisedAssetsRequest, GetNotarisedAssetsResponse> ASSETS = new Endpoint<>(
            SERVICE + "GetNotarisedAssets", GetNotarisedAssetsRequest.parser(), GetNotarisedAssetsResponse.parser());
    public static final Endpoint<QueryGetAuthorityRequest, QueryGetAuthorityResponse> AUTHORITY = new Endpoint<>(
            SERVICE + "GetAuthority", QueryGetAuthorityRequest.parser(), QueryGetAuthorityResponse.parser());

    /** Not D-Chain's. A chain that answers it has the notary as Caucus knows it. */
    public static final Endpoint<ListNotaryInfosRequest, ListNotaryInfosResponse> INFOS = new Endpoint<>(
            SERVICE + "ListNotaryInfos", ListNotaryInfosRequest.parser(), ListNotaryInfosResponse.parser());

    /** The contract that stands behind a verifier type, such as {@code sdjwt}. */
    public static final Endpoint<QueryGetVerifierContractRequest, QueryGetVerifierContractResponse> VERIFIER =
            new Endpoint<>(
                    "/d.vcv.v1.Query/GetVerifierContract",
                    QueryGetVerifierContractRequest.parser(),
                    QueryGetVerifierContractResponse.parser());

    private NotaryEndpoints() {}
}
