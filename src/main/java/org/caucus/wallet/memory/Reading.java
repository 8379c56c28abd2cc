package org.caucus.wallet.memory;

import java.time.Instant;
import java.util.Optional;
import org.caucus.wallet.problem.Problem;

/**
 * Something that was read.
 *
 * @param remembered if it does not come from the chain just now, the stamp of its oldest part
 * @param why why it does not, if the chain was asked
 */
public record Reading<T>(T value, Optional<Stamp> remembered, Optional<Problem> why) {

    /** The warning that must go with a remembered value. */
    public Optional<String> caveat(Instant now) {
        return remembered.map(stamp ->
                why.map(problem -> problem.message() + " ").orElse("") + "This is " + stamp.describe(now) + ".");
    }
}
