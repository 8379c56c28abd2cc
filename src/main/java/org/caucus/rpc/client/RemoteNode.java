package org.caucus.rpc.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.caucus.chain.ChainException;
import org.caucus.chain.ChainStatus;

/** One endpoint. Before it is believed it must show that it serves the right chain and has caught up. */
final class RemoteNode {

    private record Check(Instant at, Results reader) {}

    /** Healthy nodes differ by a block or two. */
    private static final int MAX_BLOCKS_BEHIND = 20;

    private final URI uri;
    private final Map<URI, Long> heights;
    private final Transport transport;
    private final UnaryOperator<String> expectedChainId;
    private final Patience patience;
    private final Clock clock;

    private volatile Optional<Check> check = Optional.empty();
    private volatile Instant restsUntil = Instant.MIN;
    private volatile boolean takesBatches = true;

    /**
     * Names an endpoint without contacting it.
     *
     * @param expectedChainId given the id that the endpoint reports, says which it must be
     * @param heights what each endpoint of the chain last reported
     */
    RemoteNode(
            URI uri,
            Transport transport,
            UnaryOperator<String> expectedChainId,
            Map<URI, Long> heights,
            Patience patience,
            Clock clock) {
        this.uri = uri;
        this.heights = heights;
        this.transport = transport;
        this.expectedChainId = expectedChainId;
        this.patience = patience;
        this.clock = clock;
    }

    /** Without the path, where providers put their API keys. */
    String name() {
        return uri.getScheme() + "://" + uri.getRawAuthority();
    }

    ChainStatus status() throws InterruptedException {
        JsonNode result;
        try {
            result = send(Call.of("status")).result();
        } catch (ChainException declined) {
            throw new Setback("does not tell its status", declined.original(), Duration.ZERO);
        }
        ChainStatus status = Results.status(result);
        String expected = expectedChainId.apply(status.chainId());
        if (!status.chainId().equals(expected)) {
            throw new Setback("serves the chain " + status.chainId() + ", not " + expected);
        }
        if (result.at("/sync_info/catching_up").asBoolean()) {
            throw new Setback("is still catching up with the chain");
        }
        // A node that has lost its peers does not know that it is behind.
        heights.put(uri, status.latest().height());
        long behind = Collections.max(heights.values()) - status.latest().height();
        if (behind > MAX_BLOCKS_BEHIND) {
            throw new Setback("is " + behind + " blocks behind another node");
        }
        check = Optional.of(new Check(
                clock.instant(),
                new Results(result.at("/node_info/version").asText("").strip())));
        return status;
    }

    /** Checks the endpoint unless that was done lately, and gives the reader for its version. */
    Results checked() throws InterruptedException {
        Optional<Check> recent =
                check.filter(last -> clock.instant().isBefore(last.at().plus(patience.recheck())));
        if (recent.isPresent()) {
            return recent.get().reader();
        }
        status();
        return check.orElseThrow(() -> new Setback("broke off the connection")).reader();
    }

    Response call(Call call) throws InterruptedException {
        checked();
        return send(call);
    }

    /** The answers in the order of the calls, whatever order they came in. */
    List<Response> call(List<Call> calls) throws InterruptedException {
        checked();
        boolean asBatch = calls.size() > 1 && takesBatches;
        Optional<List<Response>> together = asBatch ? sendBatch(calls) : Optional.empty();
        if (together.isPresent()) {
            return together.get();
        }
        List<Response> responses = new ArrayList<>();
        for (Call call : calls) {
            responses.add(send(call));
        }
        if (asBatch && responses.stream().allMatch(response -> response.error().isEmpty())) {
            takesBatches = false;
        }
        return responses;
    }

    /** Nothing if the batch is refused. Some gateways take none or only smaller ones, and each says so in its own way. */
    private Optional<List<Response>> sendBatch(List<Call> calls) throws InterruptedException {
        ArrayNode batch = JsonNodeFactory.instance.arrayNode();
        IntStream.range(0, calls.size()).forEach(id -> batch.add(calls.get(id).toJson(id)));
        JsonNode answers;
        try {
            answers = transport.post(uri, batch);
        } catch (Setback.Rejection refused) {
            return Optional.empty();
        }
        if (!answers.isArray()
                || answers.size() != calls.size()
                || answers.valueStream().allMatch(answer -> answer.hasNonNull("error"))) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, calls.size())
                .mapToObj(id -> answerTo(id, answers))
                .toList());
    }

    /** How long it has asked to be left alone. */
    Duration rest() {
        Instant now = clock.instant();
        return restsUntil.isAfter(now) ? Duration.between(now, restsUntil) : Duration.ZERO;
    }

    void rested() {
        restsUntil = Instant.MIN;
    }

    /** Requests run side by side, and the failure of one must not cut short the rest that another was asked for. */
    synchronized void suffered(Setback setback) {
        check = Optional.empty();
        restsUntil = Collections.max(List.of(restsUntil, clock.instant().plus(setback.retryAfter())));
    }

    private Response send(Call call) throws InterruptedException {
        return new Response(transport.post(uri, call.toJson(0)), uri);
    }

    private Response answerTo(int id, JsonNode answers) {
        return answers.valueStream()
                .filter(answer -> answer.path("id").asText().equals(Integer.toString(id)))
                .findFirst()
                .map(answer -> new Response(answer, uri))
                .orElseThrow(() -> Setback.malformed("a batch lacks the answer to request " + id));
    }
}
