package org.caucus.protocol.abstractaccount;

import com.google.protobuf.Message;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryGetAuthorityRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryGetAuthorityResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryParamsRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryParamsResponse;
import org.caucus.cosmos.proto.abstractaccount.QuerySupportedProxiesRequest;
import org.caucus.cosmos.proto.abstractaccount.QuerySupportedProxiesResponse;

/** The gRPC queries of the abstractaccount module. */
public final class AbstractEndpoints {

    private static final String SERVICE = "/d.abstractaccount.v1.Query/";

    public static final Endpoint<QueryParamsRequest, QueryParamsResponse> PARAMS =
            new Endpoint<>(SERVICE + "Params", QueryParamsRequest.parser(), QueryParamsResponse.parser());
    public static final Endpoint<QueryActorAddressRequest, QueryActorAddressResponse> ACTOR = new Endpoint<>(
            SERVICE + "ActorAddress", QueryActorAddressRequest.parser(), QueryActorAddressResponse.parser());
    public static final Endpoint<QueryAuthenticatorAddressRequest, QueryAuthenticatorAddressResponse> AUTHENTICATOR =
            new Endpoint<>(
                    SERVICE + "AuthenticatorAddress",
                    QueryAuthenticatorAddressRequest.parser(),
                    QueryAuthenticatorAddressResponse.parser());
    public static final Endpoint<QuerySupportedProxiesRequest, QuerySupportedProxiesResponse> SUPPORTED_PROXIES =
            new Endpoint<>(
                    SERVICE + "SupportedProxies",
                    QuerySupportedProxiesRequest.parser(),
                    QuerySupportedProxiesResponse.parser());
    public static final Endpoint<QueryGetAuthorityRequest, QueryGetAuthorityResponse> AUTHORITY = new Endpoint<>(
            SERVICE + "GetAuthority", QueryGetAuthorityRequest.parser(), QueryGetAuthorityResponse.parser());

    private AbstractEndpoints() {}

    /** The same query under another name of the same service. */
    public static <Q extends Message, R extends Message> Endpoint<Q, R> named(String name, Endpoint<Q, R> endpoint) {
        return new Endpoint<>(SERVICE + name, endpoint.request(), endpoint.response());
    }
}
