package org.caucus.engine.ibc;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgAcknowledgement;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.channel.PacketState;
import org.caucus.cosmos.proto.ibc.Height;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.ibc.ChannelEnd;

/**
 * The packets that this chain has sent and not yet settled, and its answers to those that it received. ibc-go keeps
 * only hashes; the whole is kept here, so that relaying needs nothing but the two chains' state.
 */
public final class Packets {

    private static final Records<Packet> UNSETTLED = new Records<>(Ibc.NAME, "packet", Packet.parser());
    private static final Records<MsgAcknowledgement> ANSWERS =
            new Records<>(Ibc.NAME, "answer", MsgAcknowledgement.parser());

    private Packets() {}

    /** Gives the packet's sequence. */
    public static long send(Context context, ChannelEnd source, ByteString data, CosmosMsg.Ibc.Timeout timeout) {
        IdentifiedChannel channel = Channels.loadOpen(context, source.portId(), source.channelId());
        Packet.Builder draft = Packet.newBuilder()
                .setSequence(new Counter(Ibc.NAME, Bytes.utf8("sent/" + source.channelId())).take(context) + 1)
                .setSourcePort(source.portId())
                .setSourceChannel(source.channelId())
                .setDestinationPort(channel.getCounterparty().getPortId())
                .setDestinationChannel(channel.getCounterparty().getChannelId())
                .setData(data);
        if (timeout.block() != null) {
            draft.getTimeoutHeightBuilder()
                    .setRevisionNumber(timeout.block().revision().bits())
                    .setRevisionHeight(timeout.block().height().bits());
        }
        if (timeout.timestamp() != null) {
            draft.setTimeoutTimestamp(timeout.timestamp().nanos().longValue());
        }
        Packet packet = draft.build();
        check(packet, context.block());
        unsettledOn(source.channelId()).save(context, key(packet), packet);
        IbcEvents.carrying(context, "send_packet", packet, channel);
        return packet.getSequence();
    }

    /** By channel, oldest first, and then by sequence. */
    public static List<Packet> unsettled(Context context) {
        return UNSETTLED.all(context).toList();
    }

    /** The acknowledgement, if this chain has received that very packet. */
    public static Optional<ByteString> answerTo(Context context, Packet packet) {
        return answersOn(packet)
                .find(context, key(packet))
                .filter(answer -> answer.getPacket().equals(packet))
                .map(MsgAcknowledgement::getAcknowledgement);
    }

    /** Whether it is too late for the packet in that block of its destination, whose revision is 0. */
    public static boolean hasTimedOut(Packet packet, BlockInfo block) {
        Height height = packet.getTimeoutHeight();
        Uint64 time = new Uint64(packet.getTimeoutTimestamp());
        boolean byHeight = height.getRevisionNumber() == 0
                && height.getRevisionHeight() != 0
                && Uint64.of(block.height()).reaches(new Uint64(height.getRevisionHeight()));
        return byHeight || (!time.isZero() && nanos(block).reaches(time));
    }

    static Records<Packet> unsettledOn(String channelId) {
        return UNSETTLED.under(Bytes.utf8(channelId));
    }

    static void settle(Context context, Packet packet) {
        unsettledOn(packet.getSourceChannel()).delete(context, key(packet));
    }

    static void answer(Context context, Packet packet, ByteString acknowledgement) {
        answersOn(packet)
                .save(
                        context,
                        key(packet),
                        MsgAcknowledgement.newBuilder()
                                .setPacket(packet)
                                .setAcknowledgement(acknowledgement)
                                .build());
    }

    /** Whether the packet before this one has been received. */
    static boolean isNextToReceive(Context context, Packet packet) {
        return packet.getSequence() == 1
                || answersOn(packet)
                        .find(context, Bytes.bigEndian(packet.getSequence() - 1))
                        .isPresent();
    }

    static boolean isNextToSettle(Context context, Packet packet) {
        return unsettledOn(packet.getSourceChannel()).all(context).findFirst().equals(Optional.of(packet));
    }

    /** The hash that ibc-go would keep. */
    static PacketState commitment(Packet packet) {
        ByteString committed = Bytes.join(
                Bytes.bigEndian(packet.getTimeoutTimestamp()),
                Bytes.bigEndian(packet.getTimeoutHeight().getRevisionNumber()),
                Bytes.bigEndian(packet.getTimeoutHeight().getRevisionHeight()),
                Bytes.sha256(packet.getData()));
        return PacketState.newBuilder()
                .setPortId(packet.getSourcePort())
                .setChannelId(packet.getSourceChannel())
                .setSequence(packet.getSequence())
                .setData(Bytes.sha256(committed))
                .build();
    }

    /** ibc-go compares the timeout with the last that it has seen of the other chain, whose clock is this one's. */
    private static void check(Packet packet, BlockInfo block) {
        Uint64 time = new Uint64(packet.getTimeoutTimestamp());
        if (time.isZero() && packet.getTimeoutHeight().equals(Height.getDefaultInstance())) {
            throw new Failure(
                    ErrorCode.INVALID_PACKET, "packet timeout height and packet timeout timestamp cannot both be 0");
        }
        if (!time.isZero() && time.isBelow(nanos(block))) {
            throw new Failure(
                    ErrorCode.TIMEOUT_ELAPSED,
                    "invalid packet timeout: current timestamp: %s, timeout timestamp %s"
                            .formatted(nanos(block), time));
        }
    }

    private static Uint64 nanos(BlockInfo block) {
        return Uint64.of(Timestamp.of(block.time()).nanos());
    }

    private static Records<MsgAcknowledgement> answersOn(Packet packet) {
        return ANSWERS.under(Bytes.utf8(packet.getDestinationChannel()));
    }

    private static ByteString key(Packet packet) {
        return Bytes.bigEndian(packet.getSequence());
    }
}
