package org.caucus.engine.ibc;

import com.google.protobuf.ByteString;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgAcknowledgement;
import org.caucus.cosmos.proto.channel.MsgAcknowledgementResponse;
import org.caucus.cosmos.proto.channel.MsgRecvPacket;
import org.caucus.cosmos.proto.channel.MsgRecvPacketResponse;
import org.caucus.cosmos.proto.channel.MsgTimeout;
import org.caucus.cosmos.proto.channel.MsgTimeoutOnClose;
import org.caucus.cosmos.proto.channel.MsgTimeoutOnCloseResponse;
import org.caucus.cosmos.proto.channel.MsgTimeoutResponse;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.channel.ResponseResultType;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.json.Json;

/** Hands a packet to the application behind its port, and later the answer or the timeout to its sender. */
final class Deliveries {

    private static final ResponseResultType SUCCESS = ResponseResultType.RESPONSE_RESULT_TYPE_SUCCESS;

    private final Function<String, Application> ports;

    Deliveries(Function<String, Application> ports) {
        this.ports = ports;
    }

    MsgRecvPacketResponse receive(Context context, MsgRecvPacket message) {
        Packet packet = message.getPacket();
        IdentifiedChannel channel =
                Channels.loadOpen(context, packet.getDestinationPort(), packet.getDestinationChannel());
        if (isOrdered(channel) && !Packets.isNextToReceive(context, packet)) {
            throw new Failure(ErrorCode.PACKET_OUT_OF_ORDER);
        }
        IbcEvents.carrying(context, "recv_packet", packet, channel);
        ByteString acknowledgement = run(context, packet, Address.parse(message.getSigner()));
        Packets.answer(context, packet, acknowledgement);
        IbcEvents.answered(context, packet, channel, acknowledgement);
        return MsgRecvPacketResponse.newBuilder().setResult(SUCCESS).build();
    }

    MsgAcknowledgementResponse acknowledge(Context context, MsgAcknowledgement message) {
        Packet packet = message.getPacket();
        IdentifiedChannel channel = Channels.loadOpen(context, packet.getSourcePort(), packet.getSourceChannel());
        if (isOrdered(channel) && !Packets.isNextToSettle(context, packet)) {
            throw new Failure(ErrorCode.PACKET_OUT_OF_ORDER);
        }
        Packets.settle(context, packet);
        IbcEvents.acknowledged(context, packet, channel);
        ports.apply(packet.getSourcePort())
                .acknowledged(context, packet, message.getAcknowledgement(), Address.parse(message.getSigner()));
        return MsgAcknowledgementResponse.newBuilder().setResult(SUCCESS).build();
    }

    MsgTimeoutResponse timeOut(Context context, MsgTimeout message) {
        giveUp(context, message.getPacket(), message.getSigner());
        return MsgTimeoutResponse.newBuilder().setResult(SUCCESS).build();
    }

    MsgTimeoutOnCloseResponse timeOutOnClose(Context context, MsgTimeoutOnClose message) {
        giveUp(context, message.getPacket(), message.getSigner());
        return MsgTimeoutOnCloseResponse.newBuilder().setResult(SUCCESS).build();
    }

    private void giveUp(Context context, Packet packet, String relayer) {
        IdentifiedChannel channel = Channels.load(context, packet.getSourcePort(), packet.getSourceChannel());
        Packets.settle(context, packet);
        if (isOrdered(channel)) {
            IbcEvents.closedByTimeout(context, Channels.save(context, channel.toBuilder(), State.STATE_CLOSED));
        }
        IbcEvents.timedOut(context, packet, channel);
        ports.apply(packet.getSourcePort()).timedOut(context, packet, Address.parse(relayer));
    }

    private ByteString run(Context context, Packet packet, Address relayer) {
        Application application = ports.apply(packet.getDestinationPort());
        Context attempt = context.branch();
        try {
            ByteString acknowledgement = application.receive(attempt, packet, relayer);
            attempt.commit().forEach(context::emit);
            return acknowledgement;
        } catch (Failure failure) {
            if (context.gas().isExhausted()) {
                throw failure;
            }
            application.explain(packet, failure).stream()
                    .map(IbcEvents::ofFailure)
                    .forEach(context::emit);
            return Json.write(new Acknowledgement.Failure("ABCI code: %d: error handling packet: see events for details"
                    .formatted(failure.code().code())));
        }
    }

    private static boolean isOrdered(IdentifiedChannel channel) {
        return channel.getOrdering() == Order.ORDER_ORDERED;
    }
}
