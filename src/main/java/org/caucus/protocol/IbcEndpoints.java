package org.caucus.protocol;

import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.channel.QueryChannelRequest;
import org.caucus.cosmos.proto.channel.QueryChannelResponse;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsRequest;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsResponse;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsRequest;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsResponse;
import org.caucus.cosmos.proto.connection.QueryConnectionRequest;
import org.caucus.cosmos.proto.connection.QueryConnectionResponse;
import org.caucus.cosmos.proto.ibc.QueryClientStateRequest;
import org.caucus.cosmos.proto.ibc.QueryClientStateResponse;
import org.caucus.cosmos.proto.ica.QueryParamsRequest;
import org.caucus.cosmos.proto.ica.QueryParamsResponse;

/** The gRPC queries of IBC's core and of the interchain accounts host. */
public final class IbcEndpoints {

    public static final Endpoint<QueryClientStateRequest, QueryClientStateResponse> CLIENT_STATE = new Endpoint<>(
            "/ibc.core.client.v1.Query/ClientState",
            QueryClientStateRequest.parser(),
            QueryClientStateResponse.parser());
    public static final Endpoint<QueryConnectionRequest, QueryConnectionResponse> CONNECTION = new Endpoint<>(
            "/ibc.core.connection.v1.Query/Connection",
            QueryConnectionRequest.parser(),
            QueryConnectionResponse.parser());
    public static final Endpoint<QueryChannelRequest, QueryChannelResponse> CHANNEL = new Endpoint<>(
            "/ibc.core.channel.v1.Query/Channel", QueryChannelRequest.parser(), QueryChannelResponse.parser());
    public static final Endpoint<QueryConnectionChannelsRequest, QueryConnectionChannelsResponse> CONNECTION_CHANNELS =
            new Endpoint<>(
                    "/ibc.core.channel.v1.Query/ConnectionChannels",
                    QueryConnectionChannelsRequest.parser(),
                    QueryConnectionChannelsResponse.parser());
    public static final Endpoint<QueryPacketCommitmentsRequest, QueryPacketCommitmentsResponse> PACKET_COMMITMENTS =
            new Endpoint<>(
                    "/ibc.core.channel.v1.Query/PacketCommitments",
                    QueryPacketCommitmentsRequest.parser(),
                    QueryPacketCommitmentsResponse.parser());
    public static final Endpoint<QueryParamsRequest, QueryParamsResponse> HOST_PARAMS = new Endpoint<>(
            "/ibc.applications.interchain_accounts.host.v1.Query/Params",
            QueryParamsRequest.parser(),
            QueryParamsResponse.parser());

    private IbcEndpoints() {}
}
