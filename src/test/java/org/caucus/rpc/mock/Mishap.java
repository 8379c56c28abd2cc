package org.caucus.rpc.mock;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;

/** Thrown by a mock's rule to take over the HTTP exchange. */
public final class Mishap extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient HttpHandler reply;

    public Mishap(HttpHandler reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    public static Mishap http(int status, String body) {
        return http(status, body.getBytes(UTF_8));
    }

    public static Mishap http(int status, byte[] body) {
        return new Mishap(exchange -> {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        });
    }

    public static Mishap tooManyRequests(String retryAfter) {
        return http(429, "<html><body><h1>429 Too Many Requests</h1></body></html>")
                .withHeader("Retry-After", retryAfter);
    }

    /** The connection is closed with no answer. */
    public static Mishap hangUp() {
        return new Mishap(exchange -> {
            throw new IOException("hung up");
        });
    }

    public Mishap withHeader(String name, String value) {
        return new Mishap(exchange -> {
            exchange.getResponseHeaders().set(name, value);
            reply.handle(exchange);
        });
    }

    HttpHandler reply() {
        return reply;
    }
}
