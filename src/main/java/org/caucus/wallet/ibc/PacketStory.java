package org.caucus.wallet.ibc;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.ibc.Acknowledgement;
import org.caucus.protocol.ica.PacketData;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;

/**
 * Puts one packet's events together.
 *
 * @param hostTime present only if the host could be searched, so that no answer there means that it has none
 * @param transfers all that the interchain account has sent from the host
 */
record PacketStory(
        Controller controller,
        Sighting sent,
        Optional<Sighting> answered,
        Optional<Sighting> acknowledged,
        Optional<Sighting> timedOut,
        Amounts amounts,
        Optional<Instant> hostTime,
        List<Packet> transfers) {

    private static final String ON_FAILURE = "ibccallbackerror-";

    Packet tell(Address vote) {
        Packet.State state = state();
        Optional<String> cause = answered.flatMap(PacketStory::cause);
        List<Delivery> onward = state == Packet.State.SUCCEEDED ? onward() : List.of();
        return new Packet(
                sent.id().channel(),
                sent.id().sequence(),
                state,
                sent.proposals(vote),
                Optional.of(sent.moment()),
                timeout(),
                answered.map(Sighting::moment),
                acknowledged.or(this::timedOut).map(Sighting::moment),
                Stream.concat(
                                Stream.of(explanation(state, cause)),
                                onward.stream().map(Delivery::explanation))
                        .collect(joining(" ")),
                cause.or(() -> acknowledged.flatMap(ack -> ack.event().value("error")))
                        .orElse(""),
                outcome().orElse(null) instanceof Acknowledgement.Result result ? answers(result.bytes()) : List.of(),
                onward);
    }

    /** A relayer that comes late may report a timeout for a packet that has its answer, and that changes nothing. */
    private Packet.State state() {
        return outcome()
                .map(answer -> answer instanceof Acknowledgement.Result ? Packet.State.SUCCEEDED : Packet.State.FAILED)
                .orElse(timedOut.isPresent() ? Packet.State.TIMED_OUT : Packet.State.PENDING);
    }

    /** A closed channel carries no answer back, so there the host's record is the last word. */
    private Optional<Acknowledgement> outcome() {
        return acknowledged
                .map(ack -> ack.event()
                        .value("error")
                        .<Acknowledgement>map(Acknowledgement.Failure::new)
                        .orElseGet(() -> new Acknowledgement.Result(Bytes.fromBase64(ack.value("packet_ack_base64")))))
                .or(() -> hostsAnswer().filter(answer -> !isOnOpenChannel()));
    }

    private Optional<Acknowledgement> hostsAnswer() {
        try {
            return answered.map(answer -> Json.LENIENT.read(answer.bytes("packet_ack"), Acknowledgement.class));
        } catch (JsonException unreadable) {
            return Optional.empty();
        }
    }

    private boolean isOnOpenChannel() {
        return controller.isOpen()
                && controller
                        .channel()
                        .filter(open ->
                                open.endpoint().channelId().equals(sent.id().channel()))
                        .isPresent();
    }

    /** A transfer that has left the host can still be refused or time out. */
    private List<Delivery> onward() {
        List<Delivery> found = new ArrayList<>();
        answered.ifPresent(answer -> answer.packetsBefore()
                .forEach(id -> transfers.stream()
                        .filter(transfer -> id.equals(new Sighting.Id(transfer.channel(), transfer.sequence())))
                        .forEach(transfer -> found.add(0, Delivery.of(transfer)))));
        long sent = messages().stream()
                .filter(message -> message.getTypeUrl().equals(Anys.typeUrl(MsgTransfer.getDefaultInstance())))
                .count();
        if (found.size() < sent) {
            found.add(new Delivery(
                    null, false, "Whether its transfer has arrived is unknown, as the host cannot be asked."));
        }
        return found;
    }

    private List<Any> messages() {
        try {
            return controller
                    .encoding()
                    .read(PacketData.parse(sent.bytes("packet_data")).data());
        } catch (BadValueException unreadable) {
            return List.of();
        }
    }

    private String explanation(Packet.State state, Optional<String> cause) {
        String host = controller.hostName();
        return switch (state) {
            case SUCCEEDED -> "It succeeded on " + host + ".";
            case FAILED ->
                "It failed on " + host + ", and nothing was done there. "
                        + cause.map(this::inWords)
                                .orElse("Only the host keeps the reason, and it could not be had from there.");
            case TIMED_OUT ->
                "It did not reach " + host
                        + (timedOut.filter(Sighting::isOnClose).isPresent()
                                ? " before its channel was closed"
                                : " in time")
                        + ", and nothing was done there."
                        + (sent.value("packet_channel_ordering").equals("ORDER_ORDERED")
                                ? " On an ordered channel a timeout closes the channel."
                                : "");
            case PENDING -> pending(cause);
        };
    }

    private String pending(Optional<String> cause) {
        Optional<Acknowledgement> answer = hostsAnswer();
        if (answer.isPresent()) {
            return (answer.get() instanceof Acknowledgement.Result
                            ? "It has run on " + controller.hostName() + "."
                            : "It has failed on " + controller.hostName() + "."
                                    + cause.map(words -> " " + inWords(words)).orElse(""))
                    + " A relayer has yet to bring that answer back.";
        }
        boolean overdue = hostTime.flatMap(now -> timeout().filter(limit -> !now.isBefore(limit)))
                .isPresent();
        if (overdue) {
            return "Its time is up, so it can no longer run. A relayer has yet to report the timeout.";
        }
        if (!isOnOpenChannel()) {
            return "Its channel was closed while it was under way. Unless it has reached the host by now, it waits for a relayer to time it out.";
        }
        return (hostTime.isPresent()
                        ? "It waits for a relayer."
                        : "No answer has come back, and the host cannot be asked whether it has arrived.")
                + timeout()
                        .map(limit -> " It times out on " + Durations.moment(limit) + ".")
                        .orElse("");
    }

    private String inWords(String cause) {
        return String.valueOf(
                new ChainRefusal(new Outcome(1, "", cause)).inUnitsOf(amounts).getMessage());
    }

    private Optional<Instant> timeout() {
        return Optional.of(sent.value("packet_timeout_timestamp"))
                .filter(nanos -> nanos.matches("[1-9][0-9]{0,18}"))
                .map(nanos -> new Timestamp(new BigInteger(nanos)).toInstant());
    }

    /** The acknowledgement has only a code. The cause is in the host module's event, which IBC renames on a failure. */
    private static Optional<String> cause(Sighting answer) {
        return answer.before()
                .filter(event -> event.type().equals(ON_FAILURE + "ics27_packet")
                        || event.type().equals("ics27_packet"))
                .findFirst()
                .flatMap(event -> event.value(ON_FAILURE + "error").or(() -> event.value("error")));
    }

    private List<Fact> answers(ByteString result) {
        try {

            return new QueryWords(amounts)
                    .answers(messages(), TxMsgData.parseFrom(result).getMsgResponsesList());
        } catch (BadValueException | InvalidProtocolBufferException unreadable) {
            return List.of();
        }
    }
}
