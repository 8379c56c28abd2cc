package org.caucus.rpc.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.rpc.mock.MockNode.suffer;

import com.google.protobuf.ByteString;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.TxHash;
import org.caucus.rpc.mock.Mishap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransportTest extends ClientBench {
    private static final String KEY = "k3y0123456789abcdef";

    private static Patience once(Duration timeout, int maxBytes) {
        return new Patience(timeout, 1, Duration.ZERO, Duration.ZERO, Duration.ofMinutes(1), maxBytes);
    }

    /** Only closing the mock ends this answer, so no speed of the machine changes the outcome. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void answerThatNeverEndsTimesOutEvenIfItsBodyTrickles(boolean trickles) {
        first.on("status", suffer(new Mishap(exchange -> {
            if (trickles) {
                exchange.sendResponseHeaders(200, 0);
            }
            while (!Thread.currentThread().isInterrupted()) {
                if (trickles) {
                    exchange.getResponseBody().write(' ');
                    exchange.getResponseBody().flush();
                }
                LockSupport.parkNanos(10_000_000);
            }
        })));

        assertThat(failure(client(once(Duration.ofMillis(300), 1 << 20), first.uri())::status))
                .hasMessage("The node at " + first.uri() + " did not answer in time.");
    }

    @Test
    void answerOverTheCapIsRefusedAndOneUnderItIsRead() {
        RpcChain chain = client(once(Duration.ofMinutes(1), 4_000), first.uri());

        assertThat(echo(chain, "x".repeat(2_500))).hasSize(2_500);
        assertThat(failure(() -> echo(chain, "x".repeat(3_001)))).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<html><body>Welcome to nginx!</body></html>",
                "{\"jsonrpc\":\"2.0\",\"id\":0,\"result\":{\"response\":",
                "null",
                "[]",
                "{}",
                "{\"result\":{}}",
                "{\"result\":{\"response\":{\"value\":\"not base64!\"}}}",
                "{\"result\":{\"response\":{\"code\":\"six\"}}}"
            })
    void malformedAnswerIsNeverTakenForAnEmptyOne(String body) {
        first.on("abci_query", suffer(Mishap.http(200, body)));

        ChainException failure = failure(() -> echo(client(first), "a"));

        assertThat(failure).hasMessageContaining("not CometBFT's");
        assertThat(failure.reason()).isEqualTo(ChainException.Reason.UNREACHABLE);
    }

    @Test
    void brokenCharactersInALogAreReplaced() {
        String body = "{\"result\":{\"response\":{\"code\":6,\"log\":\"key \u00ff\u00c3 not found\"}}}";
        first.on("abci_query", suffer(Mishap.http(200, body.getBytes(StandardCharsets.ISO_8859_1))));

        assertThat(client(first).query(query("a")).outcome().log()).isEqualTo("key \ufffd\ufffd not found");
    }

    @Test
    void errorThatComesWithStatus500IsStillTheNodesAnswer() {
        first.on("tx", call -> {
            throw Mishap.http(500, call.error("tx (AB) not found").toString());
        });

        assertThat(client(first).transaction(TxHash.of(ByteString.EMPTY))).isEmpty();
    }

    @Test
    void redirectIsNotFollowed() {
        first.on(
                "status",
                suffer(Mishap.http(307, "moved")
                        .withHeader("Location", second.uri().toString())));

        assertThat(failure(client(first)::status)).hasMessageContaining("HTTP 307");
        assertThat(second.calls()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/" + KEY, "/?apikey=" + KEY})
    void apiKeyIsHiddenEvenWhereTheNodeQuotesIt(String path) {
        RpcChain chain = client(Patience.USUAL, first.uri().resolve(path));
        first.on("abci_query", suffer(Mishap.http(404, "Cannot POST " + path)));
        first.on("block", call -> call.error("the key " + KEY + " may not read blocks"));

        assertThat(List.of(failure(() -> echo(chain, "a")), failure(() -> chain.block(1))))
                .allSatisfy(failure ->
                        assertThat(failure.getMessage() + failure.original()).doesNotContain(KEY))
                .map(ChainException::original)
                .allMatch(original -> original.contains("…"));
    }

    @Test
    void untrustedCertificateIsRefusedWithASentence(@TempDir Path folder) throws Exception {
        HttpsServer server = HttpsServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        AtomicInteger requests = new AtomicInteger();
        server.setHttpsConfigurator(new HttpsConfigurator(selfSigned(folder.resolve("node.p12"))));
        server.createContext("/", exchange -> requests.incrementAndGet());
        server.start();
        try {
            URI uri = URI.create("https://127.0.0.1:" + server.getAddress().getPort());

            ChainException failure = failure(client(Patience.USUAL, uri)::status);

            assertThat(failure).hasMessage("The node at " + uri + " could not be reached securely.");
            assertThat(failure.original()).contains("certification path");
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }

    private static SSLContext selfSigned(Path file) throws Exception {
        String password = "only for this test";
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=127.0.0.1",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        file.toString(),
                        "-storepass",
                        password)
                .redirectErrorStream(true)
                .start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(KeyStore.getInstance(file.toFile(), password.toCharArray()), password.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }
}
