package org.caucus.wallet.ibc;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.QueryChannelRequest;
import org.caucus.cosmos.proto.channel.QueryChannelResponse;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsRequest;
import org.caucus.cosmos.proto.channel.QueryConnectionChannelsResponse;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsRequest;
import org.caucus.cosmos.proto.channel.QueryPacketCommitmentsResponse;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.cosmos.proto.connection.QueryConnectionRequest;
import org.caucus.cosmos.proto.connection.QueryConnectionResponse;
import org.caucus.cosmos.proto.ibc.ClientState;
import org.caucus.cosmos.proto.ibc.QueryClientStateRequest;
import org.caucus.cosmos.proto.ibc.QueryClientStateResponse;
import org.caucus.protocol.IbcEndpoints;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/** One chain's connections and channels. */
public record Links(Node node) {

    /** Nothing unless the chain has that connection, and it is open. */
    public Optional<Link> link(String connection) {
        QueryConnectionRequest request =
                QueryConnectionRequest.newBuilder().setConnectionId(connection).build();
        return node.askIfServed(Question.of(IbcEndpoints.CONNECTION, request))
                .map(QueryConnectionResponse::getConnection)
                .filter(end -> end.getState() == org.caucus.cosmos.proto.connection.State.STATE_OPEN)
                .map(end -> new Link(
                        connection,
                        SafeText.line(end.getCounterparty().getConnectionId()),
                        chainIdOf(end.getClientId())));
    }

    public Optional<Channel> channel(ChannelEnd end) {
        QueryChannelRequest request = QueryChannelRequest.newBuilder()
                .setPortId(end.portId())
                .setChannelId(end.channelId())
                .build();
        return node.askIfServed(Question.of(IbcEndpoints.CHANNEL, request)).map(QueryChannelResponse::getChannel);
    }

    /** The oldest open channel for tokens over the connection. A busy chain may not be able to list them. */
    public Optional<String> transferChannel(String connection) {
        QueryConnectionChannelsRequest.Builder request =
                QueryConnectionChannelsRequest.newBuilder().setConnection(connection);
        try {
            return node
                    .pages(
                            page -> Question.of(
                                    IbcEndpoints.CONNECTION_CHANNELS,
                                    request.setPagination(page).build()),
                            QueryConnectionChannelsResponse::getPagination)
                    .stream()
                    .flatMap(page -> page.getChannelsList().stream())
                    .filter(channel -> channel.getPortId().equals(ProtobufForm.TRANSFER_PORT)
                            && channel.getState() == State.STATE_OPEN)
                    .map(IdentifiedChannel::getChannelId)
                    .min(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()));
        } catch (Refusal notListed) {
            return Optional.empty();
        }
    }

    /** The sequences of the packets that were sent and have been neither acknowledged nor timed out. */
    public List<Uint64> unsettled(ChannelEnd end) {
        QueryPacketCommitmentsRequest.Builder request = QueryPacketCommitmentsRequest.newBuilder()
                .setPortId(end.portId())
                .setChannelId(end.channelId());
        return node
                .pages(
                        page -> Question.of(
                                IbcEndpoints.PACKET_COMMITMENTS,
                                request.setPagination(page).build()),
                        QueryPacketCommitmentsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getCommitmentsList().stream())
                .map(packet -> new Uint64(packet.getSequence()))
                .sorted()
                .toList();
    }

    /** Empty for a client of another kind than CometBFT's. */
    private String chainIdOf(String client) {
        QueryClientStateRequest request =
                QueryClientStateRequest.newBuilder().setClientId(client).build();
        Any state = node.askIfServed(Question.of(IbcEndpoints.CLIENT_STATE, request))
                .map(QueryClientStateResponse::getClientState)
                .orElse(Any.getDefaultInstance());
        try {
            return state.getTypeUrl().equals(Anys.typeUrl(ClientState.getDefaultInstance()))
                    ? SafeText.line(ClientState.parseFrom(state.getValue()).getChainId())
                    : "";
        } catch (InvalidProtocolBufferException unreadable) {
            return "";
        }
    }
}
