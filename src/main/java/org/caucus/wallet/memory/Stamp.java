package org.caucus.wallet.memory;

import java.time.Duration;
import java.time.Instant;
import org.caucus.wallet.words.Durations;

/** When something was read: the chain's height, and this computer's time. */
public record Stamp(long height, Instant readAt) {

    /** The lower height and the earlier time, which need not go together: a node may lag. */
    Stamp oldest(Stamp other) {
        return new Stamp(Math.min(height, other.height), readAt.isBefore(other.readAt) ? readAt : other.readAt);
    }

    /** "as of block 120, read 3 hours ago". */
    public String describe(Instant now) {
        Duration age = Duration.between(readAt, now);
        if (age.toMinutes() < 0) {
            // The clock has been set back, so the age is not known.
            return "as of block " + height + ", read at " + Durations.moment(readAt);
        }
        return "as of block " + height + ", read "
                + (age.toSeconds() < 1 ? "just now" : Durations.roughly(age) + " ago");
    }
}
