package org.caucus.wallet.ibc;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/**
 * One packet, as far as the two chains' events tell.
 *
 * @param proposals those whose execution sent it; none if an admin did without a vote
 * @param timeout by the host's clock
 * @param received absent also where the host cannot be asked
 * @param settled when its answer or its timeout was reported back
 * @param explanation where it stands and why, safe to show
 * @param original the host's own words about a failure, or empty
 * @param answers to its queries
 * @param onward what became of each transfer that it started on the host
 */
public record Packet(
        String channel,
        Uint64 sequence,
        Packet.State state,
        List<Uint64> proposals,
        Optional<Packet.Moment> sent,
        Optional<Instant> timeout,
        Optional<Packet.Moment> received,
        Optional<Packet.Moment> settled,
        String explanation,
        String original,
        List<Fact> answers,
        List<Delivery> onward) {

    /** The worst first. */
    public enum State {
        FAILED,
        TIMED_OUT,
        PENDING,
        SUCCEEDED
    }

    public record Moment(long height, TxHash txHash) {}

    public Packet {
        explanation = SafeText.line(explanation);
        original = SafeText.block(original);
    }
}
