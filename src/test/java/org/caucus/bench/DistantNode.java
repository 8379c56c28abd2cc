package org.caucus.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Passes bytes to and from a node on loopback, late by half a round trip each way. A new connection costs a round trip too. */
final class DistantNode implements AutoCloseable {

    private static final Pattern QUERY = Pattern.compile("abci_query");

    private final ServerSocket door = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final AtomicLong queries = new AtomicLong();
    private final URI node;
    private final Duration roundTrip;

    DistantNode(URI node, Duration roundTrip) throws IOException {
        this.node = node;
        this.roundTrip = roundTrip;
        threads.submit(() -> {
            while (!door.isClosed()) {
                Socket client = door.accept();
                threads.submit(() -> join(client));
            }
            return null;
        });
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + door.getLocalPort());
    }

    /** How many queries have passed, each of a batch counted by itself. */
    long queries() {
        return queries.get();
    }

    private Void join(Socket client) throws Exception {
        Thread.sleep(roundTrip.toMillis());
        try (client;
                Socket server = new Socket(node.getHost(), node.getPort())) {
            threads.submit(() -> carry(server, client, text -> {}));
            return carry(
                    client,
                    server,
                    text -> queries.addAndGet(QUERY.matcher(text).results().count()));
        }
    }

    private Void carry(Socket from, Socket to, Consumer<String> watcher) throws IOException {
        to.setTcpNoDelay(true);
        ScheduledExecutorService line = Executors.newSingleThreadScheduledExecutor();
        long delay = roundTrip.toNanos() / 2;
        try {
            byte[] buffer = new byte[1 << 16];
            for (int size = from.getInputStream().read(buffer);
                    size > 0;
                    size = from.getInputStream().read(buffer)) {
                byte[] chunk = Arrays.copyOf(buffer, size);
                watcher.accept(new String(chunk, StandardCharsets.ISO_8859_1));
                line.schedule(
                        () -> {
                            to.getOutputStream().write(chunk);
                            return null;
                        },
                        delay,
                        TimeUnit.NANOSECONDS);
            }
            line.schedule(
                    () -> {
                        to.shutdownOutput();
                        return null;
                    },
                    delay,
                    TimeUnit.NANOSECONDS);
            return null;
        } finally {
            line.shutdown();
        }
    }

    @Override
    public void close() throws IOException {
        door.close();
        threads.shutdownNow();
    }
}
