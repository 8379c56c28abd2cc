package org.caucus.realnode;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stands between Caucus and a node, and kills the node at a chosen moment of the next transaction. */
final class PowerCut implements AutoCloseable {
    enum Moment {
        /** The node never gets the transaction. */
        BEFORE_ARRIVAL,
        /** The node has said yes. Whether it got as far as a block is left to chance. */
        AFTER_ACCEPTANCE,
        /** The transaction is in a block, and Caucus never hears that it arrived. */
        BEFORE_THE_ANSWER
    }

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final AtomicReference<@Nullable Moment> planned = new AtomicReference<>();
    private final Set<String> broadcast = ConcurrentHashMap.newKeySet();
    private final RealChain chain;
    private final HttpServer server;

    PowerCut(RealChain chain) throws IOException {
        this.chain = chain;
        this.server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", this::relay);
        server.start();
    }

    URI endpoint() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    void plan(Moment moment) {
        broadcast.clear();
        planned.set(moment);
    }

    /** The different transactions that Caucus has tried to send since the cut was planned. */
    Set<String> transactionsSeen() {
        return Set.copyOf(broadcast);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    /** An exchange that ends without an answer drops its connection, as a dead node does. */
    private void relay(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            JsonNode call = Program.json(request);
            Moment moment = null;
            if (call.path("method").asText().startsWith("broadcast_tx")) {
                broadcast.add(call.at("/params/tx").asText());
                moment = planned.getAndSet(null);
            }
            if (moment == Moment.BEFORE_ARRIVAL) {
                chain.kill();
                return;
            }
            HttpResponse<byte[]> answer = http.send(
                    HttpRequest.newBuilder(chain.rpc())
                            .POST(HttpRequest.BodyPublishers.ofString(request))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
            if (moment == Moment.BEFORE_THE_ANSWER) {
                chain.awaitTransaction(Program.json(new String(answer.body(), UTF_8))
                        .at("/result/hash")
                        .asText());
                chain.kill();
                return;
            }
            if (moment == Moment.AFTER_ACCEPTANCE) {
                chain.kill();
            }
            exchange.sendResponseHeaders(answer.statusCode(), answer.body().length);
            exchange.getResponseBody().write(answer.body());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
