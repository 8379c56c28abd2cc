package org.caucus.rpc.client;

import java.time.Duration;

/**
 * How long and how often the client tries.
 *
 * @param timeout for one whole request, its answer included
 * @param rounds how many times each endpoint is tried for one request
 * @param pause before the second round; it doubles for each further one
 * @param longestRetryAfter an endpoint that asks for a longer wait counts as down until then
 * @param recheck how long an endpoint is believed to be on the right chain and caught up
 */
public record Patience(
        Duration timeout,
        int rounds,
        Duration pause,
        Duration longestRetryAfter,
        Duration recheck,
        int maxAnswerBytes) {

    public static final Patience USUAL = new Patience(
            Duration.ofSeconds(20),
            3,
            Duration.ofMillis(250),
            Duration.ofSeconds(15),
            Duration.ofMinutes(1),
            32 * 1024 * 1024);
}
