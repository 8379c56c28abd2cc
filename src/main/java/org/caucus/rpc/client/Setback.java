package org.caucus.rpc.client;

import java.time.Duration;

/** Why one endpoint did not answer one request. Another endpoint, or a later try, may. */
sealed class Setback extends RuntimeException {
    /** An HTTP error that is about the request itself, so that the same one would get it again. */
    static final class Rejection extends Setback {
        private static final long serialVersionUID = 1L;

        Rejection(String predicate, String original) {
            super(predicate, original, Duration.ZERO);
        }
    }

    private static final long serialVersionUID = 1L;

    private final String original;
    private final Duration retryAfter;

    /**
     * A setback.
     *
     * @param predicate completes a sentence that starts with the endpoint's name
     */
    Setback(String predicate, String original, Duration retryAfter) {
        super(predicate, null, false, false);
        this.original = original;
        this.retryAfter = retryAfter;
    }

    Setback(String predicate) {
        this(predicate, "", Duration.ZERO);
    }

    static Setback malformed(String what) {
        return new Setback("gave an answer that is not CometBFT's", what, Duration.ZERO);
    }

    String original() {
        return original;
    }

    Duration retryAfter() {
        return retryAfter;
    }
}
