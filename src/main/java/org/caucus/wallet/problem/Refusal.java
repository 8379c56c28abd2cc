package org.caucus.wallet.problem;

import java.util.function.Supplier;
import org.caucus.cosmos.BadValueException;

/** Something that the wallet or the chain will not do. The message says why, and what to do instead. */
public class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String original;

    public Refusal(String message) {
        this(message, "");
    }

    /**
     * A refusal that translates another program's.
     *
     * @param original what the node said
     */
    public Refusal(String message, String original) {
        super(message);
        this.original = original;
    }

    /** Runs the reading of one input, and names that input in any complaint about it. */
    public static <T> T about(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadValueException e) {
            throw new Refusal(place + ": " + e.getMessage());
        }
    }

    public String original() {
        return original;
    }
}
