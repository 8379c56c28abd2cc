package org.caucus.wallet.memory;

import java.time.Duration;
import java.time.Instant;
import org.caucus.wallet.words.Durations;

/** When something was read: the chain's height, and this computer's time. */
public record Stamp(long height, Instant readAt) {

    /** "as of block 120, read 3 hours ago". */
    public String describe(Instant now) {
        Duration age = Duration.between(readAt, now);
        return "as of block " + height + ", read "
                + (age.toSeconds() < 1 ? "just now" : Durations.roughly(age) + " ago");
    }
}
