package org.caucus.ui.mvvm;

import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.Phrases;

/**
 * The mark on what is shown from memory.
 *
 * @param text its height and age
 * @param why why the chain's own answer is not shown
 */
public record Caveat(Instant readAt, String text, String why) {

    static Optional<Caveat> of(Reading<?> reading, Instant now) {
        String why = reading.why().map(Problem::message).orElse("The chain is being asked.");
        return reading.remembered()
                .map(stamp -> new Caveat(stamp.readAt(), Phrases.capitalised(stamp.describe(now)), why));
    }

    public static Optional<Caveat> older(Optional<Caveat> one, Optional<Caveat> other) {
        return Stream.concat(one.stream(), other.stream()).min(Comparator.comparing(Caveat::readAt));
    }
}
