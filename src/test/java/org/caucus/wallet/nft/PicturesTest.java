package org.caucus.wallet.nft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
    private static final int RED = 0xFFFF0000;
    private static final int BLUE = 0xFF0000FF;

    private final Pictures pictures = new Pictures();
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void serveOnLoopback() throws IOException {
        // The JDK reads this once, for all of its servers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
    }

    @AfterEach
    void stopServing() {
        server.stop(0);
    }

    @Test
    void dataAndFileUrisGiveTheMiddleOfThePicture() throws IOException {
        String inline = "data:image/png;base64," + Base64.getEncoder().encodeToString(redBesideBlue(2, 2));
        Path file = Files.write(folder.resolve("a seat.png"), redBesideBlue(2000, 1001));

        assertRedBesideBlue(pictures.load(inline, false));
        assertRedBesideBlue(pictures.load(file.toUri().toString(), false));
    }

    @Test
    void fileThatIsTooLargeInBytesOrPixelsOrIsNoPictureIsPassedOver() throws IOException {
        byte[] whole = redBesideBlue(64, 64);

        assertThat(whyNot(new byte[Pictures.MAX_BYTES + 1])).contains("larger than 5 MiB");
        assertThat(whyNot(redBesideBlue(4097, 1))).contains("4096 pixels");
        assertThat(whyNot(Arrays.copyOf(whole, whole.length / 2))).contains("damaged");
        assertThat(whyNot("<svg/>".getBytes(UTF_8))).contains("not a PNG");
        assertThat(why(pictures.load(folder.toUri().toString(), false))).contains("not a file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file://127.0.0.1/share/a.png   | another machine
            file:////127.0.0.1/share/a.png | another machine
            file:/%5C127.0.0.1/share/a.png | another machine
            ipfs://bafybeigdyrzt           | fetches only
            seat.png                       | fetches only
            file:seat.png                  | malformed
            data:image/png;base64,???      | malformed
            http://                        | malformed
            """)
    void otherUrisAreNotFetchedEvenWithLeave(String uri, String reason) {
        assertThat(why(pictures.load(uri, true))).contains(reason);
    }

    @Test
    void serverIsAskedOnlyWithLeave() throws IOException {
        String uri = serve(redBesideBlue(300, 300));

        assertThat(pictures.load(uri, false)).isEqualTo(new Picture.Withheld());
        assertThat(requests).hasValue(0);
        assertRedBesideBlue(pictures.load(uri, true));
    }

    @Test
    void answerOverTheCapIsCutOff() {
        assertThat(why(pictures.load(serve(new byte[Pictures.MAX_BYTES + 1]), true)))
                .contains("larger than 5 MiB");
    }

    @Test
    void answerThatNeverEndsIsGivenUp() {
        String uri = serve(exchange -> exchange.sendResponseHeaders(200, 0));

        assertThat(why(new Pictures(Duration.ofMillis(300)).load(uri, true))).contains("took too long");
    }

    @Test
    void redirectIsNotFollowed() {
        String uri = serve(exchange -> {
            exchange.getResponseHeaders().add("Location", "/seat.png?again");
            exchange.sendResponseHeaders(302, -1);
        });

        assertThat(why(pictures.load(uri, true))).contains("status 302");
        assertThat(requests).hasValue(1);
    }

    private String serve(byte[] body) {
        return serve(exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(body);
            }
        });
    }

    private String serve(HttpHandler handler) {
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            handler.handle(exchange);
        });
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/seat.png";
    }

    private String whyNot(byte[] content) throws IOException {
        return why(pictures.load(
                Files.write(folder.resolve("picture"), content).toUri().toString(), false));
    }

    private static String why(Picture picture) {
        return ((Picture.Missing) picture).why();
    }

    private static void assertRedBesideBlue(Picture picture) {
        IntBuffer pixels = ((Picture.Thumbnail) picture).pixels();
        assertThat(pixels.remaining()).isEqualTo(Picture.SIDE * Picture.SIDE);
        assertThat(List.of(pixels.get(Picture.SIDE / 2 - 2), pixels.get(Picture.SIDE / 2 + 2)))
                .containsExactly(RED, BLUE);
    }

    private static byte[] redBesideBlue(int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.setRGB(x, y, x < width / 2 ? RED : BLUE);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
