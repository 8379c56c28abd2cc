package org.caucus.protocol;

import org.caucus.cosmos.Endpoint;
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
import org.caucus.cosmos.proto.onft.QueryParamsRequest;
import org.caucus.cosmos.proto.onft.QueryParamsResponse;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.cosmos.proto.onft.QuerySupplyResponse;

/** The gRPC queries of OmniFlix's NFT module. */
public final class OnftEndpoints {

    public static final Endpoint<QueryONFTRequest, QueryONFTResponse> ONFT =
            new Endpoint<>("/OmniFlix.onft.v1beta1.Query/ONFT", QueryONFTRequest.parser(), QueryONFTResponse.parser());
    public static final Endpoint<QuerySupplyRequest, QuerySupplyResponse> SUPPLY = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/Supply", QuerySupplyRequest.parser(), QuerySupplyResponse.parser());
    public static final Endpoint<QueryOwnerONFTsRequest, QueryOwnerONFTsResponse> OWNER_ONFTS = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/OwnerONFTs",
            QueryOwnerONFTsRequest.parser(),
            QueryOwnerONFTsResponse.parser());
    public static final Endpoint<QueryCollectionRequest, QueryCollectionResponse> COLLECTION = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/Collection",
            QueryCollectionRequest.parser(),
            QueryCollectionResponse.parser());
    public static final Endpoint<QueryDenomRequest, QueryDenomResponse> DENOM = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/Denom", QueryDenomRequest.parser(), QueryDenomResponse.parser());
    public static final Endpoint<QueryDenomsRequest, QueryDenomsResponse> DENOMS = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/Denoms", QueryDenomsRequest.parser(), QueryDenomsResponse.parser());
    public static final Endpoint<QueryParamsRequest, QueryParamsResponse> PARAMS = new Endpoint<>(
            "/OmniFlix.onft.v1beta1.Query/Params", QueryParamsRequest.parser(), QueryParamsResponse.parser());

    private OnftEndpoints() {}
}
