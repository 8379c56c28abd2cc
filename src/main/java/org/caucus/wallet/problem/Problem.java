package org.caucus.wallet.problem;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.BadValueException;
import org.caucus.keys.KeyException;
import org.caucus.keys.disk.DiskException;
import org.caucus.wallet.words.SafeText;

/**
 * A failure as it is shown.
 *
 * @param original the chain's own words, or empty
 */
public record Problem(String message, String original) {

    public static Problem of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return new Problem(
                    SafeText.block(String.valueOf(refusal.getMessage())), SafeText.block(refusal.original()));
        }
        if (failure instanceof ChainException chain) {
            return new Problem(SafeText.block(String.valueOf(chain.getMessage())), SafeText.block(chain.original()));
        }
        boolean explained = failure instanceof BadValueException
                || failure instanceof KeyException
                || failure instanceof DiskException;
        if (explained) {
            return new Problem(SafeText.block(String.valueOf(failure.getMessage())), "");
        }
        // An unforeseen message could quote a secret, so only the kind of failure and its place are given.
        String place = Arrays.stream(failure.getStackTrace())
                .limit(5)
                .map(Object::toString)
                .collect(joining("\n"));
        return new Problem(
                "Caucus met an error of its own (" + failure.getClass().getSimpleName() + ").", place);
    }
}
