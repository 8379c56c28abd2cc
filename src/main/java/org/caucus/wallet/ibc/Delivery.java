package org.caucus.wallet.ibc;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of the packets that an executed proposal sent. To be executed means only that they left.
 *
 * @param state that of the worst of them; absent where the node cannot tell
 * @param partial whether something else did succeed abroad, so that doing it all again would do that twice
 */
public record Delivery(Packet.@Nullable State state, boolean partial, String explanation) {

    static final Delivery UNKNOWN = new Delivery(
            null,
            false,
            "Whether it succeeded on the other chain is unknown: the node cannot give its packet's events.");

    private static final List<Packet.@Nullable State> WORST_FIRST = Arrays.asList(
            Packet.State.FAILED, Packet.State.TIMED_OUT, Packet.State.PENDING, null, Packet.State.SUCCEEDED);

    /** With the transfers that it started on the host. */
    public static Delivery of(Packet packet) {
        Delivery own = new Delivery(packet.state(), false, packet.explanation());
        return together(Stream.concat(Stream.of(own), packet.onward().stream()).toList(), packet.explanation());
    }

    static Delivery of(List<Delivery> packets) {
        return packets.size() == 1
                ? packets.get(0)
                : together(
                        packets,
                        IntStream.range(0, packets.size())
                                .mapToObj(index -> "Packet %d of %d: %s"
                                        .formatted(
                                                index + 1,
                                                packets.size(),
                                                packets.get(index).explanation()))
                                .collect(joining(" ")));
    }

    private static Delivery together(List<Delivery> parts, String explanation) {
        Delivery worst = parts.stream()
                .min(Comparator.comparing(part -> WORST_FIRST.indexOf(part.state())))
                .orElseThrow();
        boolean someSucceeded =
                parts.stream().anyMatch(part -> part.partial() || part.state() == Packet.State.SUCCEEDED);
        return new Delivery(worst.state(), worst.state() != Packet.State.SUCCEEDED && someSucceeded, explanation);
    }

    /** The state as a program reads it. */
    public String code() {
        return state == null ? "unknown" : state.name().toLowerCase(Locale.ROOT);
    }

    /** What stands in place of "executed". */
    public String heading() {
        if (partial) {
            return state == Packet.State.FAILED || state == Packet.State.TIMED_OUT
                    ? "executed here, partly failed abroad"
                    : "executed here, partly done abroad";
        }
        if (state == null) {
            return "executed here, unknown on the host";
        }
        return switch (state) {
            case PENDING -> "executed here, on its way to the host";
            case SUCCEEDED -> "executed here and on the host";
            case FAILED -> "executed here, failed on the host";
            case TIMED_OUT -> "executed here, timed out on its way";
        };
    }
}
