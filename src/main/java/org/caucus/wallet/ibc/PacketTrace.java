package org.caucus.wallet.ibc;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.words.Amounts;

/**
 * A controller's packets.
 *
 * @param packets the oldest first
 * @param complete false if the node cannot search, so that only those under way are known
 */
public record PacketTrace(List<Packet> packets, boolean complete) {

    /** What the host has recorded, where it can be asked. */
    private record HostView(
            Amounts amounts, Instant now, Optional<Map<Sighting.Id, Sighting>> answered, List<Packet> transfers) {}

    static PacketTrace read(Node node, Searches searches, Hosts hosts, Controller controller, Address vote) {
        String port = controller.port();
        Optional<List<TxResult>> sending = searches.of("send_packet.packet_src_port", port);
        if (sending.filter(List::isEmpty).isPresent()) {
            return new PacketTrace(List.of(), true);
        }
        // Asked before the settlements, so that a packet is never both gone from here and missing there.
        List<Uint64> underWay = controller
                .channel()
                .map(open -> new Links(node).unsettled(open.endpoint()))
                .orElse(List.of());
        Optional<List<TxResult>> acknowledging =
                searches.of("wasm-acknowledge_packet._contract_address", controller.address());
        Optional<List<TxResult>> timing = searches.of("timeout_packet.packet_src_port", port);
        if (sending.isEmpty() || acknowledging.isEmpty() || timing.isEmpty()) {
            return withoutIndex(controller, underWay);
        }
        Map<Sighting.Id, Sighting> acknowledged = Sighting.of(acknowledging.get(), "wasm-acknowledge_packet", port);
        acknowledged
                .values()
                .removeIf(sighting -> !sighting.value("_contract_address")
                        .equals(controller.address().toString()));
        Map<Sighting.Id, Sighting> timedOut = Sighting.of(timing.get(), "timeout_packet", port);
        Optional<HostView> host = hosts.read(
                controller,
                there -> new HostView(
                        there.network().amounts(),
                        there.node().latest().time(),
                        there.searches()
                                .of("write_acknowledgement.packet_src_port", port)
                                .map(found -> Sighting.of(found, "write_acknowledgement", port)),
                        controller
                                .account()
                                .flatMap(sender -> TransferTrace.read(there.searches(), sender, vote))
                                .orElse(List.of())));
        List<Packet> packets = new ArrayList<>();
        Sighting.of(sending.get(), "send_packet", port)
                .forEach((id, sent) -> packets.add(new PacketStory(
                                controller,
                                sent,
                                host.flatMap(HostView::answered)
                                        .map(all -> all.get(id))
                                        .filter(answer -> answer.value("packet_dst_channel")
                                                .equals(sent.value("packet_dst_channel"))),
                                Optional.ofNullable(acknowledged.get(id)),
                                Optional.ofNullable(timedOut.get(id)),
                                host.map(HostView::amounts).orElseGet(() -> new Amounts(List.of())),
                                host.filter(view -> view.answered().isPresent()).map(HostView::now),
                                host.map(HostView::transfers).orElse(List.of()))
                        .tell(vote)));
        return new PacketTrace(packets, true);
    }

    private static PacketTrace withoutIndex(Controller controller, List<Uint64> underWay) {
        String channel =
                controller.channel().map(open -> open.endpoint().channelId()).orElse("");
        return new PacketTrace(
                underWay.stream()
                        .map(sequence -> new Packet(
                                channel,
                                sequence,
                                Packet.State.PENDING,
                                List.of(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                "It has been sent, and no answer has come back.",
                                "",
                                List.of(),
                                List.of()))
                        .toList(),
                false);
    }
}
