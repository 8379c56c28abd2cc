package org.caucus.rpc.client;

import java.time.Duration;

/** Why one endpoint did not answer one request. Another endpoint, or a later try, may. */
final class Setback extends RuntimeException {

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
