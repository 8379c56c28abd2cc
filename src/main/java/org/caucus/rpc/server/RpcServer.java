package org.caucus.rpc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;

/** Serves a chain over HTTP on 127.0.0.1. It holds no keys: every transaction arrives signed. */
public final class RpcServer implements AutoCloseable {

    /** Room for the largest transaction in hexadecimal, which is how it travels to be simulated. */
    private static final int MAX_BODY_BYTES = 3 * 1024 * 1024;

    private static final int THREADS = 4;

    private final HttpServer http;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final JsonRpc rpc;

    private RpcServer(HttpServer http, Chain chain) {
        this.http = http;
        this.rpc = new JsonRpc(chain);
    }

    /**
     * Starts serving.
     *
     * @param port 0 for any free one
     */
    public static RpcServer start(Chain chain, int port) {
        // Without this, the JDK's server holds each small answer back for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
            RpcServer server = new RpcServer(HttpServer.create(new InetSocketAddress(loopback, port), 0), chain);
            server.http.setExecutor(server.threads);
            server.http.createContext("/", server::handle);
            server.http.start();
            return server;
        } catch (IOException e) {
            throw new ChainException(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another port.", e);
        }
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort());
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] body = exchange.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
            if (body.length > MAX_BODY_BYTES) {
                exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
                send(
                        exchange,
                        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                        JsonRpc.refusal(RpcError.Kind.INVALID_REQUEST, "the body is larger than 3 MiB"));
            } else {
                boolean posted = exchange.getRequestMethod().equals("POST");
                send(exchange, HttpURLConnection.HTTP_OK, posted ? rpc.post(body) : rpc.get(exchange.getRequestURI()));
            }
        }
    }

    private static void send(HttpExchange exchange, int status, JsonNode answer) throws IOException {
        byte[] bytes = answer.toString().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, bytes.length);
        exchange.getResponseBody().write(bytes);
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdown();
    }
}
