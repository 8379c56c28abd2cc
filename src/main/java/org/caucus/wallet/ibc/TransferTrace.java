package org.caucus.wallet.ibc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.protocol.cw.ProtobufForm;

/** Follows the tokens that an account has sent to other chains, by the events of its own chain. */
final class TransferTrace {

    private TransferTrace() {}

    /** Nothing if the node cannot search. */
    static Optional<List<Packet>> read(Searches searches, Address sender, Address vote) {
        String port = ProtobufForm.TRANSFER_PORT;
        Optional<Map<Sighting.Id, Sighting>> sent =
                searches.of("ibc_transfer.sender", sender).map(found -> Sighting.of(found, "send_packet", port));
        Optional<List<TxResult>> answered = searches.of("fungible_token_packet.sender", sender);
        // Newer releases of IBC have renamed this attribute.
        Optional<List<TxResult>> refunded = searches.of("timeout.receiver", sender)
                .flatMap(newer -> searches.of("timeout.refund_receiver", sender)
                        .map(older ->
                                Stream.concat(older.stream(), newer.stream()).toList()));
        if (sent.isEmpty() || answered.isEmpty() || refunded.isEmpty()) {
            return Optional.empty();
        }
        Map<Sighting.Id, Sighting> acknowledged = Sighting.of(answered.get(), "acknowledge_packet", port);
        // A relayer's second report of a packet has IBC's own event, and none of the transfer module.
        acknowledged.values().removeIf(ack -> outcomeOf(ack).isEmpty());
        Map<Sighting.Id, Sighting> timedOut = Sighting.of(refunded.get(), "timeout_packet", port);
        return Optional.of(sent.get().values().stream()
                .map(sending -> packet(
                        sending,
                        vote,
                        Optional.ofNullable(acknowledged.get(sending.id())),
                        Optional.ofNullable(timedOut.get(sending.id()))))
                .toList());
    }

    private static Packet packet(
            Sighting sent, Address vote, Optional<Sighting> acknowledged, Optional<Sighting> timedOut) {
        Optional<String> error =
                acknowledged.flatMap(TransferTrace::outcomeOf).flatMap(outcome -> outcome.value("error"));
        Packet.State state = acknowledged
                .map(ack -> error.isPresent() ? Packet.State.FAILED : Packet.State.SUCCEEDED)
                .orElse(timedOut.isPresent() ? Packet.State.TIMED_OUT : Packet.State.PENDING);
        String explanation = switch (state) {
            case SUCCEEDED -> "The transfer has arrived.";
            case FAILED -> "The other chain refused the transfer, and the funds have come back.";
            case TIMED_OUT -> "The transfer did not arrive in time, and the funds have come back.";
            case PENDING -> "The transfer has left, and no answer has come back yet.";
        };
        return new Packet(
                sent.id().channel(),
                sent.id().sequence(),
                state,
                sent.proposals(vote),
                Optional.of(sent.moment()),
                Optional.empty(),
                Optional.empty(),
                acknowledged.or(() -> timedOut).map(Sighting::moment),
                explanation,
                error.orElse(""),
                List.of(),
                List.of());
    }

    private static Optional<Event> outcomeOf(Sighting acknowledgement) {
        return acknowledgement
                .after()
                .filter(event -> event.type().equals("fungible_token_packet")
                        && (event.value("success").isPresent()
                                || event.value("error").isPresent()))
                .findFirst();
    }
}
