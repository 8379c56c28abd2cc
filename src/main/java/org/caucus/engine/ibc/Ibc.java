package org.caucus.engine.ibc;

import java.util.List;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgAcknowledgement;
import org.caucus.cosmos.proto.channel.MsgChannelCloseConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelCloseInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenAck;
import org.caucus.cosmos.proto.channel.MsgChannelOpenConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenTry;
import org.caucus.cosmos.proto.channel.MsgRecvPacket;
import org.caucus.cosmos.proto.channel.MsgTimeout;
import org.caucus.cosmos.proto.channel.MsgTimeoutOnClose;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.channel.QueryChannelRequest;
import org.caucus.cosmos.proto.channel.QueryChannelResponse;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsRequest;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsResponse;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsRequest;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsResponse;
import org.caucus.cosmos.proto.connection.ConnectionEnd;
import org.caucus.cosmos.proto.connection.QueryConnectionRequest;
import org.caucus.cosmos.proto.connection.QueryConnectionResponse;
import org.caucus.cosmos.proto.ibc.ClientState;
import org.caucus.cosmos.proto.ibc.QueryClientStateRequest;
import org.caucus.cosmos.proto.ibc.QueryClientStateResponse;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.IbcEndpoints;

/** The module's front. Its client and its connection follow from the chain's spec, so neither is stored. */
public final class Ibc implements ChainModule {

    /** The connection's id on both chains. */
    public static final String CONNECTION = "connection-0";

    static final String NAME = "ibc";
    private static final String CLIENT = "07-tendermint-0";

    private final Handshakes handshakes;
    private final Deliveries deliveries;

    public Ibc(List<Application> applications) {
        Function<String, Application> ports = port -> applications.stream()
                .filter(application -> application.owns(port))
                .findFirst()
                .orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_PORT, "route not found to portID: " + port));
        this.handshakes = new Handshakes(ports);
        this.deliveries = new Deliveries(ports);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgChannelOpenInit.parser(), MsgChannelOpenInit::getSigner, handshakes::openInit);
        router.onMessage(MsgChannelCloseInit.parser(), MsgChannelCloseInit::getSigner, handshakes::closeInit);
        router.onQuery(IbcEndpoints.CLIENT_STATE, Ibc::clientState);
        router.onQuery(IbcEndpoints.CONNECTION, (context, request) -> connection(request));
        router.onQuery(IbcEndpoints.CHANNEL, Ibc::channel);
        router.onQuery(IbcEndpoints.CONNECTION_CHANNELS, Ibc::channels);
        router.onQuery(IbcEndpoints.PACKET_COMMITMENTS, Ibc::commitments);
    }

    /** Names the relayer's messages. What they say of the other chain is believed. */
    public void registerRelayed(Router router) {
        router.onMessage(MsgChannelOpenInit.parser(), MsgChannelOpenInit::getSigner, handshakes::openInit);
        router.onMessage(MsgChannelOpenTry.parser(), MsgChannelOpenTry::getSigner, handshakes::openTry);
        router.onMessage(MsgChannelOpenAck.parser(), MsgChannelOpenAck::getSigner, handshakes::openAck);
        router.onMessage(MsgChannelOpenConfirm.parser(), MsgChannelOpenConfirm::getSigner, handshakes::openConfirm);
        router.onMessage(MsgChannelCloseConfirm.parser(), MsgChannelCloseConfirm::getSigner, handshakes::closeConfirm);
        router.onMessage(MsgRecvPacket.parser(), MsgRecvPacket::getSigner, deliveries::receive);
        router.onMessage(MsgAcknowledgement.parser(), MsgAcknowledgement::getSigner, deliveries::acknowledge);
        router.onMessage(MsgTimeout.parser(), MsgTimeout::getSigner, deliveries::timeOut);
        router.onMessage(MsgTimeoutOnClose.parser(), MsgTimeoutOnClose::getSigner, deliveries::timeOutOnClose);
    }

    private static QueryClientStateResponse clientState(Context context, QueryClientStateRequest request) {
        if (!request.getClientId().equals(CLIENT)) {
            throw missing(ErrorCode.NO_SUCH_CLIENT, request.getClientId());
        }
        ClientState client = ClientState.newBuilder()
                .setChainId(context.chain().peerChainId())
                .build();
        return QueryClientStateResponse.newBuilder()
                .setClientState(Anys.pack(client))
                .build();
    }

    private static QueryConnectionResponse connection(QueryConnectionRequest request) {
        if (!request.getConnectionId().equals(CONNECTION)) {
            throw missing(ErrorCode.NO_SUCH_CONNECTION, request.getConnectionId());
        }
        ConnectionEnd.Builder end = ConnectionEnd.newBuilder()
                .setClientId(CLIENT)
                .setState(org.caucus.cosmos.proto.connection.State.STATE_OPEN);
        end.getCounterpartyBuilder().setClientId(CLIENT).setConnectionId(CONNECTION);
        return QueryConnectionResponse.newBuilder().setConnection(end).build();
    }

    private static QueryChannelResponse channel(Context context, QueryChannelRequest request) {
        IdentifiedChannel channel = Channels.find(context, request.getPortId(), request.getChannelId())
                .orElseThrow(() -> missing(
                        ErrorCode.NO_SUCH_CHANNEL,
                        "port-id: %s, channel-id %s".formatted(request.getPortId(), request.getChannelId())));
        return QueryChannelResponse.newBuilder()
                .setChannel(Channel.newBuilder()
                        .setState(channel.getState())
                        .setOrdering(channel.getOrdering())
                        .setCounterparty(channel.getCounterparty())
                        .addAllConnectionHops(channel.getConnectionHopsList())
                        .setVersion(channel.getVersion()))
                .build();
    }

    private static QueryConnectionChannelsResponse channels(Context context, QueryConnectionChannelsRequest request) {
        Records.Page<IdentifiedChannel> page = Channels.ALL.page(
                context,
                request.getPagination(),
                channel -> channel.getConnectionHops(0).equals(request.getConnection()));
        return QueryConnectionChannelsResponse.newBuilder()
                .addAllChannels(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryPacketCommitmentsResponse commitments(Context context, QueryPacketCommitmentsRequest request) {
        if (Channels.find(context, request.getPortId(), request.getChannelId()).isEmpty()) {
            throw missing(
                    ErrorCode.NO_SUCH_CHANNEL,
                    "port ID (%s) channel ID (%s)".formatted(request.getPortId(), request.getChannelId()));
        }
        Records.Page<Packet> page = Packets.unsettledOn(request.getChannelId()).page(context, request.getPagination());
        return QueryPacketCommitmentsResponse.newBuilder()
                .addAllCommitments(
                        page.items().stream().map(Packets::commitment).toList())
                .setPagination(page.pagination())
                .build();
    }

    private static Failure missing(ErrorCode what, String detail) {
        return new Failure(ErrorCode.KEY_NOT_FOUND, detail + ": " + what.text());
    }
}
