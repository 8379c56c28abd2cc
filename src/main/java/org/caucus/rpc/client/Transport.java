package org.caucus.rpc.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** One HTTP POST, bounded in time and in the size of its answer. It follows no redirect. */
final class Transport {

    private static final int TOO_MANY_REQUESTS = 429;
    private static final int MAX_DEPTH = 64;
    private static final int EXCERPT_LENGTH = 500;
    private static final Set<Integer> PASSING_TROUBLE = Set.of(408, TOO_MANY_REQUESTS, 502, 503, 504);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final Patience patience;
    private final Clock clock;

    Transport(Patience patience, Clock clock) {
        this.patience = patience;
        this.clock = clock;
    }

    JsonNode post(URI endpoint, JsonNode body) throws InterruptedException {
        HttpResponse<byte[]> response = exchange(HttpRequest.newBuilder(endpoint)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                .build());
        int status = response.statusCode();
        Optional<JsonNode> answer = json(response.body());
        // CometBFT sends some of its errors with status 400 or 500, and those are answers all the same.
        boolean isRpcError =
                answer.filter(json -> json.has("jsonrpc") && json.has("error")).isPresent();
        boolean isBusy = status == TOO_MANY_REQUESTS || status == HttpURLConnection.HTTP_UNAVAILABLE;
        if (answer.isPresent() && (status == HttpURLConnection.HTTP_OK || (isRpcError && !isBusy))) {
            return answer.get();
        }
        String page = ApiKeys.hide(endpoint, new String(response.body(), UTF_8)).strip();
        String excerpt = page.substring(0, Math.min(EXCERPT_LENGTH, page.length()));
        if (status == HttpURLConnection.HTTP_OK) {
            throw Setback.malformed(excerpt);
        }
        String predicate = status == TOO_MANY_REQUESTS
                ? "is getting too many requests (HTTP 429)"
                : "answered with HTTP " + status;
        Duration retryAfter = retryAfter(response);
        throw PASSING_TROUBLE.contains(status) || !retryAfter.isZero()
                ? new Setback(predicate, excerpt, retryAfter)
                : new Setback.Rejection(predicate, excerpt);
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) throws InterruptedException {
        CompletableFuture<HttpResponse<byte[]>> pending =
                http.sendAsync(request, head -> new CappedBody(patience.maxAnswerBytes()));
        try {
            // The request's own time-out would end with the headers, and let a body trickle for ever.
            return pending.get(patience.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new Setback("did not answer in time");
        } catch (ExecutionException e) {
            throw explain(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            pending.cancel(true);
        }
    }

    private static Setback explain(Throwable cause) {
        if (cause instanceof CappedBody.TooLarge) {
            return new Setback("sent an answer that is too large");
        }
        if (cause instanceof SSLException) {
            return new Setback(
                    "could not be reached securely", Objects.toString(cause.getMessage(), ""), Duration.ZERO);
        }
        boolean neverConnected = cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException;
        return new Setback(neverConnected ? "cannot be reached" : "broke off the connection");
    }

    /** The header is a number of seconds or a date. */
    private Duration retryAfter(HttpResponse<?> response) {
        String value = response.headers().firstValue("Retry-After").orElse("").strip();
        if (value.matches("[0-9]{1,9}")) {
            return Duration.ofSeconds(Long.parseLong(value));
        }
        try {
            return Duration.between(
                    clock.instant(),
                    ZonedDateTime.parse(value, DateTimeFormatter.RFC_1123_DATE_TIME)
                            .toInstant());
        } catch (DateTimeException absent) {
            return Duration.ZERO;
        }
    }

    static Optional<JsonNode> json(byte[] body) {
        try {
            // A node's log may hold broken characters, which are replaced here rather than refused by the parser.
            return Optional.of(JSON.readTree(new String(body, UTF_8))).filter(JsonNode::isContainerNode);
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
    }
}
