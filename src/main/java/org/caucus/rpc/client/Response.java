package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Pattern;
import org.caucus.chain.ChainException;

/** The answer to one {@link Call}: a result, or an error. */
record Response(JsonNode envelope, URI endpoint) {

    private static final Pattern RATE_LIMIT = Pattern.compile("(?i)rate.?limit|too many requests");

    Response {
        if (!envelope.path("result").isObject() && !envelope.path("error").isObject()) {
            throw Setback.malformed("neither a result nor an error");
        }
    }

    boolean failedWith(String words) {
        return words().toLowerCase(Locale.ROOT).contains(words);
    }

    /** The node's words, fit to show, or empty if there is a result. */
    String error() {
        return ApiKeys.hide(endpoint, words());
    }

    boolean isRateLimit() {
        return RATE_LIMIT.matcher(words()).find();
    }

    private String words() {
        JsonNode error = envelope.path("error");
        return error.isObject()
                ? (error.path("message").asText("error") + ": "
                                + error.path("data").asText(""))
                        .strip()
                : "";
    }

    JsonNode result() {
        if (failedWith("indexing is disabled")) {
            throw new ChainException(
                    ChainException.Reason.NOT_INDEXED, "The node keeps no index of transactions.", error());
        }
        if (isRateLimit()) {
            throw new Setback("is getting too many requests", error(), Duration.ZERO);
        }
        if (!error().isEmpty()) {
            throw new ChainException(ChainException.Reason.DECLINED, "The node declined a request.", error());
        }
        return envelope.path("result");
    }
}
