package org.caucus.engine.ibc;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.ibc.Height;
import org.caucus.engine.core.Context;

/** The core's events, with the types and keys of ibc-go 10, in its order. */
final class IbcEvents {

    private static final String OF_FAILURE = "ibccallbackerror-";

    private IbcEvents() {}

    static void openInit(Context context, IdentifiedChannel channel) {
        emit(
                context,
                ends("channel_open_init", channel)
                        .with("connection_id", channel.getConnectionHops(0))
                        .with("version", channel.getVersion()));
    }

    static void openTry(Context context, IdentifiedChannel channel) {
        emit(context, about("channel_open_try", channel).with("version", channel.getVersion()));
    }

    static void channel(Context context, String type, IdentifiedChannel channel) {
        emit(context, about(type, channel));
    }

    static void closedByTimeout(Context context, IdentifiedChannel channel) {
        emit(context, about("channel_close", channel).with("packet_channel_ordering", channel.getOrdering()));
    }

    static void carrying(Context context, String type, Packet packet, IdentifiedChannel channel) {
        emit(context, over(withData(type, packet), channel));
    }

    static void answered(Context context, Packet packet, IdentifiedChannel channel, ByteString acknowledgement) {
        emit(
                context,
                over(
                        withData("write_acknowledgement", packet).with("packet_ack_hex", Bytes.hex(acknowledgement)),
                        channel));
    }

    static void acknowledged(Context context, Packet packet, IdentifiedChannel channel) {
        emit(context, over(naming(Event.of("acknowledge_packet"), packet), channel));
    }

    static void timedOut(Context context, Packet packet, IdentifiedChannel channel) {
        emit(
                context,
                naming(Event.of("timeout_packet"), packet)
                        .with("connection_id", channel.getConnectionHops(0))
                        .with("packet_channel_ordering", channel.getOrdering()));
    }

    /** Renames an application's event, so that nobody takes it for something that happened. */
    static Event ofFailure(Event event) {
        return new Event(
                OF_FAILURE + event.type(),
                event.attributes().stream()
                        .map(attribute -> new Event.Attribute(OF_FAILURE + attribute.key(), attribute.value()))
                        .toList());
    }

    private static Event ends(String type, IdentifiedChannel channel) {
        return Event.of(type)
                .with("port_id", channel.getPortId())
                .with("channel_id", channel.getChannelId())
                .with("counterparty_port_id", channel.getCounterparty().getPortId());
    }

    private static Event about(String type, IdentifiedChannel channel) {
        return ends(type, channel)
                .with("counterparty_channel_id", channel.getCounterparty().getChannelId())
                .with("connection_id", channel.getConnectionHops(0));
    }

    private static Event withData(String type, Packet packet) {
        return naming(Event.of(type).with("packet_data_hex", Bytes.hex(packet.getData())), packet);
    }

    private static Event naming(Event event, Packet packet) {
        Height height = packet.getTimeoutHeight();
        return event.with(
                        "packet_timeout_height",
                        new Uint64(height.getRevisionNumber()) + "-" + new Uint64(height.getRevisionHeight()))
                .with("packet_timeout_timestamp", new Uint64(packet.getTimeoutTimestamp()))
                .with("packet_sequence", packet.getSequence())
                .with("packet_src_port", packet.getSourcePort())
                .with("packet_src_channel", packet.getSourceChannel())
                .with("packet_dst_port", packet.getDestinationPort())
                .with("packet_dst_channel", packet.getDestinationChannel());
    }

    private static Event over(Event event, IdentifiedChannel channel) {
        return event.with("packet_channel_ordering", channel.getOrdering())
                .with("packet_connection", channel.getConnectionHops(0))
                .with("connection_id", channel.getConnectionHops(0));
    }

    private static void emit(Context context, Event event) {
        context.emit(event);
        context.emit(Event.of("message").with("module", "ibc_channel"));
    }
}
