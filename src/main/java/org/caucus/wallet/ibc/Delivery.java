package org.caucus.wallet.ibc;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of the packets that an executed proposal sent. To be executed means only that they left.
 *
 * @param state that of the worst of them; absent where the node cannot tell
 */
public record Delivery(Packet.@Nullable State state, String explanation) {

    static final Delivery UNKNOWN = new Delivery(
            null, "Whether it succeeded on the other chain is unknown: the node cannot give its packet's events.");

    static Delivery of(List<Packet> packets) {
        Packet worst = packets.stream().min(Comparator.comparing(Packet::state)).orElseThrow();
        return new Delivery(
                worst.state(),
                (packets.size() == 1 ? "" : "It sent " + packets.size() + " packets. ") + worst.explanation());
    }

    /** The state as a program reads it. */
    public String code() {
        return state == null ? "unknown" : state.name().toLowerCase(Locale.ROOT);
    }

    /** What stands in place of "executed". */
    public String heading() {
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
