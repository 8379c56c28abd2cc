package org.caucus.engine.relay;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.channel.Channel;
import org.caucus.cosmos.proto.channel.Counterparty;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.MsgAcknowledgement;
import org.caucus.cosmos.proto.channel.MsgChannelCloseConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelOpenAck;
import org.caucus.cosmos.proto.channel.MsgChannelOpenConfirm;
import org.caucus.cosmos.proto.channel.MsgChannelOpenInit;
import org.caucus.cosmos.proto.channel.MsgChannelOpenTry;
import org.caucus.cosmos.proto.channel.MsgRecvPacket;
import org.caucus.cosmos.proto.channel.MsgTimeout;
import org.caucus.cosmos.proto.channel.MsgTimeoutOnClose;
import org.caucus.cosmos.proto.channel.Order;
import org.caucus.cosmos.proto.channel.Packet;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.engine.ibc.Channels;
import org.caucus.engine.ibc.Ibc;
import org.caucus.engine.ibc.Packets;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.Encoding;

/** The steps that follow from the channels and packets of one chain, given how far the other has come. */
public final class Agenda {

    private final Side near;
    private final Side far;
    private final List<IdentifiedChannel> channels;

    private Agenda(Side near, Side far) {
        this.near = near;
        this.far = far;
        this.channels = Channels.all(near.state());
    }

    /**
     * All steps that are due. Handshakes come last, because a controller that hears of an old packet's timeout closes
     * whichever channel it has by then.
     */
    public static List<Step> between(Side one, Side other) {
        List<Agenda> both = List.of(new Agenda(one, other), new Agenda(other, one));
        return Stream.<Function<Agenda, Stream<Step>>>of(
                        Agenda::closings, Agenda::packets, Agenda::handshakes, Agenda::beginnings)
                .flatMap(kind -> both.stream().flatMap(kind))
                .toList();
    }

    /** Whether the chain has had nothing to say to the other, which then need not even exist. */
    public static boolean isSilent(Side side) {
        return side.legacyControllers().isEmpty()
                && Packets.unsettled(side.state()).isEmpty()
                && Channels.all(side.state()).stream().noneMatch(channel -> channel.getState() == State.STATE_INIT);
    }

    private Stream<Step> closings() {
        return channels.stream()
                .filter(channel -> channel.getState() == State.STATE_OPEN || channel.getState() == State.STATE_TRYOPEN)
                .filter(channel -> farState(channel) == State.STATE_CLOSED)
                .map(channel -> new Step(
                        near,
                        MsgChannelCloseConfirm.newBuilder()
                                .setPortId(channel.getPortId())
                                .setChannelId(channel.getChannelId())
                                .setSigner(near.relayer())
                                .build(),
                        "Close %s on %s, as its other end is closed.".formatted(channel.getChannelId(), near.name())));
    }

    private Stream<Step> packets() {
        return Packets.unsettled(near.state()).stream().flatMap(packet -> next(packet).stream());
    }

    private Optional<Step> next(Packet packet) {
        IdentifiedChannel channel = Channels.load(near.state(), packet.getSourcePort(), packet.getSourceChannel());
        boolean open = channel.getState() == State.STATE_OPEN;
        State farState = farState(channel);
        String named = "packet %d of %s".formatted(packet.getSequence(), packet.getSourceChannel());
        Optional<ByteString> answer = Packets.answerTo(far.state(), packet);
        if (answer.isPresent()) {
            // IBC takes no acknowledgement on a closed channel, so such a packet is never settled.
            return answer.filter(unused -> open)
                    .map(bytes -> new Step(
                            near,
                            MsgAcknowledgement.newBuilder()
                                    .setPacket(packet)
                                    .setAcknowledgement(bytes)
                                    .setSigner(near.relayer())
                                    .build(),
                            "Bring the answer to %s back to %s.".formatted(named, near.name())));
        }
        if (Packets.hasTimedOut(packet, far.state().block())) {
            return Optional.of(new Step(
                    near,
                    MsgTimeout.newBuilder()
                            .setPacket(packet)
                            .setSigner(near.relayer())
                            .build(),
                    "Tell %s that %s has timed out.".formatted(near.name(), named)));
        }
        if (farState == State.STATE_CLOSED) {
            return Optional.of(new Step(
                    near,
                    MsgTimeoutOnClose.newBuilder()
                            .setPacket(packet)
                            .setSigner(near.relayer())
                            .build(),
                    "Tell %s that the channel closed before %s arrived.".formatted(near.name(), named)));
        }
        if (open && farState == State.STATE_OPEN) {
            return Optional.of(new Step(
                    far,
                    MsgRecvPacket.newBuilder()
                            .setPacket(packet)
                            .setSigner(far.relayer())
                            .build(),
                    "Deliver %s to %s.".formatted(named, far.name())));
        }
        return Optional.empty();
    }

    private Stream<Step> handshakes() {
        return channels.stream().flatMap(channel -> switch (channel.getState()) {
            case STATE_INIT ->
                Stream.of(Channels.all(far.state()).stream()
                        .filter(end -> end.getState() == State.STATE_TRYOPEN && pointsAt(end, channel))
                        .findFirst()
                        .map(end -> acknowledge(channel, end))
                        .orElseGet(() -> offer(channel)));
            case STATE_TRYOPEN -> farState(channel) == State.STATE_OPEN ? Stream.of(confirm(channel)) : Stream.empty();
            default -> Stream.empty();
        });
    }

    private Step offer(IdentifiedChannel channel) {
        Channel.Builder wanted = Channel.newBuilder()
                .setState(State.STATE_TRYOPEN)
                .setOrdering(channel.getOrdering())
                .addConnectionHops(Ibc.CONNECTION)
                .setCounterparty(
                        Counterparty.newBuilder().setPortId(channel.getPortId()).setChannelId(channel.getChannelId()));
        return new Step(
                far,
                MsgChannelOpenTry.newBuilder()
                        .setPortId(channel.getCounterparty().getPortId())
                        .setChannel(wanted)
                        .setCounterpartyVersion(channel.getVersion())
                        .setSigner(far.relayer())
                        .build(),
                "Offer %s of %s to %s.".formatted(channel.getChannelId(), near.name(), far.name()));
    }

    private Step acknowledge(IdentifiedChannel channel, IdentifiedChannel farEnd) {
        return new Step(
                near,
                MsgChannelOpenAck.newBuilder()
                        .setPortId(channel.getPortId())
                        .setChannelId(channel.getChannelId())
                        .setCounterpartyChannelId(farEnd.getChannelId())
                        .setCounterpartyVersion(farEnd.getVersion())
                        .setSigner(near.relayer())
                        .build(),
                "Open %s on %s, as %s has agreed.".formatted(channel.getChannelId(), near.name(), far.name()));
    }

    private Step confirm(IdentifiedChannel channel) {
        return new Step(
                near,
                MsgChannelOpenConfirm.newBuilder()
                        .setPortId(channel.getPortId())
                        .setChannelId(channel.getChannelId())
                        .setSigner(near.relayer())
                        .build(),
                "Open %s on %s, which ends the handshake.".formatted(channel.getChannelId(), near.name()));
    }

    /** A controller of version 0.1 can neither open nor reopen its channel. */
    private Stream<Step> beginnings() {
        return near.legacyControllers().stream()
                .filter(controller -> channels.stream()
                        .noneMatch(channel -> channel.getState() != State.STATE_CLOSED
                                && channel.getPortId().equals(ChannelEnd.portOf(controller))))
                .map(this::begin);
    }

    private Step begin(Address controller) {
        Channel.Builder wanted = Channel.newBuilder()
                .setState(State.STATE_INIT)
                .setOrdering(Order.ORDER_ORDERED)
                .addConnectionHops(Ibc.CONNECTION)
                .setCounterparty(Counterparty.newBuilder().setPortId(ChannelMetadata.HOST_PORT))
                .setVersion(ChannelMetadata.offer(Ibc.CONNECTION, Ibc.CONNECTION, Encoding.PROTO3_JSON)
                        .text());
        return new Step(
                near,
                MsgChannelOpenInit.newBuilder()
                        .setPortId(ChannelEnd.portOf(controller))
                        .setChannel(wanted)
                        .setSigner(near.relayer())
                        .build(),
                "Begin a handshake on %s for the controller %s.".formatted(near.name(), controller));
    }

    /** An end that is gone, because the other chain's file was replaced, counts as closed. */
    private State farState(IdentifiedChannel channel) {
        return Channels.find(
                        far.state(),
                        channel.getCounterparty().getPortId(),
                        channel.getCounterparty().getChannelId())
                .filter(end -> pointsAt(end, channel)
                        || (end.getState() == State.STATE_INIT && channel.getState() == State.STATE_TRYOPEN))
                .map(IdentifiedChannel::getState)
                .orElse(State.STATE_CLOSED);
    }

    private static boolean pointsAt(IdentifiedChannel end, IdentifiedChannel other) {
        return end.getCounterparty().getPortId().equals(other.getPortId())
                && end.getCounterparty().getChannelId().equals(other.getChannelId());
    }
}
