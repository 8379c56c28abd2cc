package org.caucus.wallet.nft;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Gets tokens' pictures. Their URIs are a stranger's text, so every step is bounded and no server is asked unbidden. */
public final class Pictures {
    public static final String WHY_ASK =
            "Some pictures are on servers that the minter chose. Loading them tells those servers who is looking: your IP address, and which NFTs you have.";

    static final int MAX_BYTES = 5 * 1024 * 1024;

    private static final Duration USUAL_PATIENCE = Duration.ofSeconds(10);
    private static final Picture TOO_LARGE = new Picture.Missing("The picture is larger than 5 MiB.");

    private final Duration patience;
    private @Nullable HttpClient client;

    public Pictures() {
        this(USUAL_PATIENCE);
    }

    Pictures(Duration patience) {
        this.patience = patience;
    }

    /** Blocks, and any thread may call it. */
    public Picture load(String uri, boolean remoteAllowed) {
        String scheme = uri.substring(0, Math.max(0, uri.indexOf(':'))).toLowerCase(Locale.ROOT);
        try {
            return switch (scheme) {
                case "data" -> inline(uri);
                case "file" -> local(URI.create(uri));
                case "http", "https" -> remoteAllowed ? remote(URI.create(uri)) : new Picture.Withheld();
                default ->
                    new Picture.Missing(uri.isEmpty() ? "" : "Caucus fetches only data:, file: and http(s): pictures.");
            };
        } catch (IllegalArgumentException e) {
            return new Picture.Missing("The picture's URI is malformed.");
        } catch (IOException e) {
            return new Picture.Missing("The picture cannot be read.");
        }
    }

    private static Picture inline(String uri) {
        String[] parts = uri.split(",", 2);
        if (parts.length < 2 || parts[1].isEmpty()) {
            return new Picture.Missing("");
        }
        if (parts[1].length() > MAX_BYTES) {
            return TOO_LARGE;
        }
        String text = URLDecoder.decode(parts[1].replace("+", "%2B"), StandardCharsets.ISO_8859_1);
        return Thumbnailer.of(
                parts[0].toLowerCase(Locale.ROOT).endsWith(";base64")
                        ? Base64.getDecoder().decode(text)
                        : text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Picture local(URI uri) throws IOException {
        // Windows takes a path that starts with two slashes of either kind for another machine's, and logs in there.
        if (uri.getRawAuthority() != null || Objects.toString(uri.getPath(), "").matches("(?s)[/\\\\][/\\\\?].*")) {
            return new Picture.Missing("The picture is a file on another machine, which Caucus never opens.");
        }
        Path file = Path.of(uri);
        // Pipes, devices and the kernel's files of size zero may never end.
        if (!Files.isRegularFile(file) || Files.size(file) == 0) {
            return new Picture.Missing("The picture is not a file on this computer.");
        }
        try (InputStream content = Files.newInputStream(file)) {
            byte[] bytes = content.readNBytes(MAX_BYTES + 1);
            return bytes.length > MAX_BYTES ? TOO_LARGE : Thumbnailer.of(bytes);
        }
    }

    /** Redirects are not followed. The patience is for the whole answer, however slowly it drips. */
    private Picture remote(URI uri) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<Void> overflow = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = client().sendAsync(
                        HttpRequest.newBuilder(uri).build(),
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                            if (bytes.length > MAX_BYTES - body.size()) {
                                overflow.complete(null);
                            } else {
                                body.writeBytes(bytes);
                            }
                        })));
        try {
            CompletableFuture.anyOf(exchange, overflow).get(patience.toMillis(), TimeUnit.MILLISECONDS);
            if (overflow.isDone()) {
                return TOO_LARGE;
            }
            int status = exchange.get().statusCode();
            return status == HttpURLConnection.HTTP_OK
                    ? Thumbnailer.of(body.toByteArray())
                    : new Picture.Missing("The picture's server answered with status " + status + ".");
        } catch (TimeoutException e) {
            return new Picture.Missing("The picture's server took too long.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        } catch (ExecutionException e) {
            throw new IOException(e);
        } finally {
            exchange.cancel(true);
        }
    }

    private synchronized HttpClient client() {
        if (client == null) {
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(patience)
                    .build();
        }
        return client;
    }
}
