package org.caucus.engine.builtin.ica;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInit;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ibc.IbcPacket;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerCallback;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.QueryOutcome;
import org.caucus.protocol.json.Json;

/** The IBC entry points of version 0.6.0. Only the contract itself may begin to open or close its channel. */
final class ControllerPort implements IbcEntryPoints {

    static final Item<ControllerQuery.ContractState> STATE = new Item<>("state", ControllerQuery.ContractState.class);
    private static final Item<Boolean> MAY_OPEN = new Item<>("allow_channel_open_init", Boolean.class);
    private static final Item<Boolean> MAY_CLOSE = new Item<>("allow_channel_close_init", Boolean.class);

    static Response open(Env env, ChannelOptions options) {
        MAY_OPEN.save(env, true);
        Channel.Builder channel = Channel.newBuilder()
                .setState(org.caucus.cosmos.proto.channel.State.STATE_INIT)
                .setOrdering(
                        options.channelOrdering() == IbcChannel.Order.UNORDERED
                                ? Order.ORDER_UNORDERED
                                : Order.ORDER_ORDERED)
                .addConnectionHops(options.connectionId())
                .setVersion(ChannelMetadata.offer(
                                options.connectionId(), options.counterpartyConnectionId(), Encoding.PROTO3)
                        .text());
        channel.getCounterpartyBuilder()
                .setPortId(Objects.requireNonNullElse(options.counterpartyPortId(), ChannelMetadata.HOST_PORT));
        MsgChannelOpenInit init = MsgChannelOpenInit.newBuilder()
                .setPortId(ChannelEnd.portOf(env.self()))
                .setChannel(channel)
                .setSigner(env.self().toString())
                .build();
        return Response.EMPTY.sending(List.of(CosmosMsg.of(init)));
    }

    static Response close(Env env) {
        IbcChannel channel = openChannel(env);
        MAY_CLOSE.save(env, true);
        return Response.EMPTY.sending(
                List.of(new CosmosMsg.Ibc.CloseChannel(channel.endpoint().channelId())));
    }

    static void requireProto3(String encoding) {
        if (!encoding.equals(Encoding.PROTO3.toString())) {
            throw new ContractError("unsupported packet encoding: \"" + encoding + "\"");
        }
    }

    @Override
    public String openInit(Env env, IbcChannel channel) {
        usePermission(env, MAY_OPEN, "MsgChannelOpenInit");
        ChannelKeeping.requireHostPort(channel);
        ChannelMetadata offer = ChannelKeeping.metadata(channel);
        ChannelKeeping.requireNoneOpen(env);
        return offer.text();
    }

    @Override
    public Response openAck(Env env, IbcChannel channel) {
        ControllerQuery.IcaInfo account = ChannelKeeping.open(env, channel, "invalid interchain account address");
        requireProto3(account.encoding());
        STATE.save(
                env, new ControllerQuery.ContractState(account, STATE.load(env).callbackAddress()));
        return Response.EMPTY.sending(callback(
                env,
                new ControllerCallback.ReceiveIcaCallback.OnChannelOpenAckCallback(
                        channel, account.icaAddress(), account.encoding())));
    }

    @Override
    public Response closeInit(Env env, IbcChannel channel) {
        usePermission(env, MAY_CLOSE, "MsgChannelCloseInit");
        return closeConfirm(env, channel);
    }

    @Override
    public Response closeConfirm(Env env, IbcChannel channel) {
        ChannelKeeping.requireStored(env, channel);
        openChannel(env);
        ChannelKeeping.close(env);
        return Response.EMPTY;
    }

    @Override
    public Response acknowledged(Env env, IbcPacket packet, ByteString acknowledgement, Address relayer) {
        Acknowledgement answer = Json.STRICT.read(acknowledgement, Acknowledgement.class);
        Optional<List<QueryOutcome.Asked>> asked = PendingQueries.take(env, packet);
        QueryOutcome outcome = answer instanceof Acknowledgement.Result result
                ? asked.map(queries -> QueryOutcome.read(queries, result.bytes()))
                        .orElse(null)
                : new QueryOutcome.Failure(((Acknowledgement.Failure) answer).text());
        return ChannelKeeping.acknowledged(env, packet, answer)
                .sending(callback(
                        env,
                        new ControllerCallback.ReceiveIcaCallback.OnAcknowledgementPacketCallback(
                                answer, packet, relayer, outcome)));
    }

    @Override
    public Response timedOut(Env env, IbcPacket packet, Address relayer) {
        ChannelKeeping.timedOut(env);
        PendingQueries.take(env, packet);
        return Response.EMPTY.sending(
                callback(env, new ControllerCallback.ReceiveIcaCallback.OnTimeoutPacketCallback(packet, relayer)));
    }

    private static IbcChannel openChannel(Env env) {
        ControllerQuery.ChannelState stored = ChannelKeeping.CHANNEL.load(env);
        if (stored.channelStatus() != ControllerQuery.Status.OPEN) {
            throw new ContractError("invalid channel status: expected STATE_OPEN, got STATE_" + stored.channelStatus());
        }
        return stored.channel();
    }

    private static void usePermission(Env env, Item<Boolean> permission, String message) {
        if (!permission.find(env).orElse(false)) {
            throw new ContractError(message + " is not allowed");
        }
        permission.save(env, false);
    }

    private static List<CosmosMsg> callback(Env env, ControllerCallback news) {
        return Stream.ofNullable(STATE.load(env).callbackAddress())
                .map(receiver -> CosmosMsg.execute(receiver, news))
                .toList();
    }
}
