package org.caucus.wallet.compose;

import java.util.Optional;
import org.caucus.cosmos.BadValueException;

/** An action's texts, read in a context. Reading them never asks the chain. */
public record Form(TypedAction typed, Context context) {

    /** The input's value. Where its text is wrong, this throws with a sentence for the user. */
    public <T> T get(Input<T> input) {
        return input.reader().apply(typed.text(input), this);
    }

    public <T> Optional<T> ifValid(Input<T> input) {
        try {
            return Optional.of(get(input));
        } catch (BadValueException unfinished) {
            return Optional.empty();
        }
    }
}
