package org.caucus.wallet.ibc;

import com.google.protobuf.ByteString;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.vote.Status;

/**
 * One event about a packet, with the transaction around it.
 *
 * @param index of the event in its transaction
 */
record Sighting(TxResult transaction, int index) {

    /** What names a packet: sequences start anew on each channel. */
    record Id(String channel, Uint64 sequence) {}

    /** The events of a type that concern packets from the port, by their packet. The first of each stands. */
    static Map<Id, Sighting> of(List<TxResult> transactions, String type, String port) {
        Map<Id, Sighting> sightings = new LinkedHashMap<>();
        for (TxResult transaction : transactions) {
            IntStream.range(0, transaction.events().size())
                    .mapToObj(index -> new Sighting(transaction, index))
                    .filter(sighting -> sighting.event().type().equals(type)
                            && sighting.value("packet_src_port").equals(port))
                    .filter(sighting -> sighting.value("packet_sequence").matches("[0-9]{1,19}"))
                    .forEach(sighting -> sightings.putIfAbsent(sighting.id(), sighting));
        }
        return sightings;
    }

    Event event() {
        return transaction.events().get(index);
    }

    Id id() {
        return new Id(value("packet_src_channel"), Uint64.parse(value("packet_sequence")));
    }

    String value(String key) {
        return event().value(key).orElse("");
    }

    /** Newer chains give bytes only in hexadecimal, and older ones also as text. */
    ByteString bytes(String key) {
        return event().value(key + "_hex").map(Bytes::fromHex).orElseGet(() -> Bytes.utf8(value(key)));
    }

    /** The earlier events of the same message, nearest first. Before SDK 0.50 a message's first event is the only sign of it. */
    Stream<Event> before() {
        return IntStream.iterate(index - 1, earlier -> earlier >= 0, earlier -> earlier - 1)
                .mapToObj(transaction.events()::get)
                .takeWhile(event -> !startsMessage(event));
    }

    /** The transfers that the same message has sent, the last first. */
    Stream<Id> packetsBefore() {
        return before().filter(event -> event.type().equals("send_packet")
                        && event.value("packet_src_port").equals(Optional.of(ProtobufForm.TRANSFER_PORT)))
                .flatMap(event -> event
                        .value("packet_sequence")
                        .map(sequence ->
                                new Id(event.value("packet_src_channel").orElse(""), Uint64.parse(sequence)))
                        .stream());
    }

    /** A timeout has the same event whether the time was up or the channel was closed. Only its message tells. */
    boolean isOnClose() {
        int start = index - 1 - (int) before().count();
        return start >= 0
                && transaction
                        .events()
                        .get(start)
                        .value("action")
                        .filter(action -> action.endsWith("MsgTimeoutOnClose"))
                        .isPresent();
    }

    /** The later events of the same message. */
    Stream<Event> after() {
        return transaction.events().stream().skip(index + 1L).takeWhile(event -> !startsMessage(event));
    }

    /** The proposals of a Vote contract whose execution led to this event, innermost first. */
    List<Uint64> proposals(Address vote) {
        return before().filter(event -> event.type().equals("wasm")
                        && event.value("_contract_address").equals(Optional.of(vote.toString())))
                .filter(event -> event.value("action").equals(Optional.of("execute"))
                        || event.value("status").equals(Optional.of(Status.EXECUTED.capitalised())))
                .flatMap(event -> event.value("proposal_id").stream())
                .map(Uint64::parse)
                .toList();
    }

    Packet.Moment moment() {
        return new Packet.Moment(transaction.height(), transaction.hash());
    }

    private static boolean startsMessage(Event event) {
        return event.type().equals("message") && event.value("action").isPresent();
    }
}
