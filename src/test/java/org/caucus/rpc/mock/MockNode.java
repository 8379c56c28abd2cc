package org.caucus.rpc.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A node on a loopback port that answers by a test's rules, the newest first, and otherwise as the node behind it does. */
public final class MockNode implements AutoCloseable {
    private record Rule(Predicate<RpcCall> applies, Function<RpcCall, JsonNode> answer) {}

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Rule> rules = new CopyOnWriteArrayList<>();
    private final Queue<RpcCall> calls = new ConcurrentLinkedQueue<>();
    private final Queue<Integer> batchSizes = new ConcurrentLinkedQueue<>();
    private final UnaryOperator<JsonNode> upstream;
    private final HttpServer http;
    private volatile Function<ArrayNode, JsonNode> batchRule = answers -> answers;

    private MockNode(UnaryOperator<JsonNode> upstream) {
        this.upstream = upstream;
        // The JDK reads this once, for all of its servers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            http = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        http.setExecutor(threads);
        http.createContext("/", this::handle);
        http.start();
    }

    public static MockNode before(URI node) {
        return new MockNode(request -> post(node, request));
    }

    /** A node of the chain "test-1" at height 100 that answers every query with the query's own data. */
    public static MockNode echoing() {
        return new MockNode(request -> {
            RpcCall call = new RpcCall(request, UnaryOperator.identity());
            return call.is("status") ? call.result("""
                        {'node_info':{'network':'test-1','version':'0.38.21'},
                         'sync_info':{'latest_block_height':'100','catching_up':false,
                                      'latest_block_time':'2027-01-04T08:59:58.123456789Z'}}""") : call.value(call.data());
        });
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort());
    }

    public void on(String name, Function<RpcCall, JsonNode> answer) {
        on(call -> call.is(name), answer);
    }

    public void on(Predicate<RpcCall> applies, Function<RpcCall, JsonNode> answer) {
        rules.add(0, new Rule(applies, answer));
    }

    public void once(String name, Function<RpcCall, JsonNode> answer) {
        AtomicBoolean unused = new AtomicBoolean(true);
        on(call -> call.is(name) && unused.getAndSet(false), answer);
    }

    /** Changes the answer to each batch. */
    public void onBatch(Function<ArrayNode, JsonNode> rule) {
        batchRule = rule;
    }

    public static Function<RpcCall, JsonNode> suffer(Mishap mishap) {
        return call -> {
            throw mishap;
        };
    }

    public void goAway() {
        on(call -> true, suffer(Mishap.http(502, "Bad Gateway")));
    }

    /** Drops every rule. */
    public void recover() {
        rules.clear();
    }

    public List<RpcCall> calls() {
        return List.copyOf(calls);
    }

    public List<RpcCall> calls(String name) {
        return calls.stream().filter(call -> call.is(name)).toList();
    }

    public List<Integer> batchSizes() {
        return List.copyOf(batchSizes);
    }

    /** The different transactions that it has been offered, in base64. */
    public List<String> transactions() {
        return calls("broadcast_tx_sync").stream()
                .map(call -> call.param("tx"))
                .distinct()
                .toList();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            reply(RpcCall.JSON.readTree(exchange.getRequestBody().readAllBytes()))
                    .reply()
                    .handle(exchange);
        }
    }

    private Mishap reply(JsonNode request) {
        try {
            if (!request.isArray()) {
                return Mishap.http(200, answer(request).toString());
            }
            batchSizes.add(request.size());
            ArrayNode answers = RpcCall.JSON.createArrayNode();
            request.forEach(each -> answers.add(answer(each)));
            return Mishap.http(200, batchRule.apply(answers).toString());
        } catch (Mishap mishap) {
            return mishap;
        }
    }

    private JsonNode answer(JsonNode request) {
        RpcCall call = new RpcCall(request, upstream);
        calls.add(call);
        for (Rule rule : rules) {
            if (rule.applies().test(call)) {
                return rule.answer().apply(call);
            }
        }
        return call.forward();
    }

    private static JsonNode post(URI node, JsonNode request) {
        HttpRequest post = HttpRequest.newBuilder(node)
                .POST(HttpRequest.BodyPublishers.ofString(request.toString()))
                .build();
        try {
            return RpcCall.JSON.readTree(
                    CLIENT.send(post, HttpResponse.BodyHandlers.ofString()).body());
        } catch (IOException | InterruptedException e) {
            throw Mishap.hangUp();
        }
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }
}
