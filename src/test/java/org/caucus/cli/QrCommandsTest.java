package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.qr.CodeFinder;
import org.caucus.wallet.qr.Picture;
import org.caucus.wallet.qr.Reception;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QrCommandsTest extends Shell {

    private Path request;

    @BeforeEach
    void exportAPayment() {
        request = folder.resolve("request.json");
        String own = fundedKey("alice");
        caucus("send %s 1CAU --from alice --export %s", own, request).done();
    }

    @Test
    void requestGoesOutAsAGifAndItsSignatureComesBackAsImages() {
        Path gif = folder.resolve("request.GIF");
        Path arrived = folder.resolve("arrived.json");
        Path signed = folder.resolve("signed.json");
        Path frames = folder.resolve("frames");
        Path returned = folder.resolve("returned.json");

        caucus("qr write %s --out %s --speed 10 --density medium", request, gif).done();
        caucus("qr read %s --out %s", gif, arrived).done();
        caucus("sign %s --out %s --yes", arrived, signed).done();
        int written = caucus("qr write %s --out %s --json", signed, frames)
                .json()
                .path("frames")
                .asInt();
        caucus("qr read %s --out %s", frames, returned).done();

        assertThat(arrived).hasSameBinaryContentAs(request);
        assertThat(frames.toFile().list()).hasSize(written);
        assertThat(caucus("broadcast %s --json", returned).json().path("state").asText())
                .isEqualTo("confirmed");
    }

    @Test
    void whatTheTerminalShowsCanBeRead() {
        String played = caucus("qr show %s --speed 20 --frames 12", request).done();

        Reception reception = new Reception();
        Arrays.stream(played.split("\033\\[H"))
                .skip(1)
                .forEach(screen -> CodeFinder.glance(pictureOf(screen)).forEach(reception::add));

        assertThat(reception.file()).contains(CaucusFile.read(request));
        assertThat(played).contains("Ctrl-C stops", "columns");
    }

    @Test
    void tooFewFramesWriteNothingAndSayHowManyAreThere() {
        Path frames = folder.resolve("frames");
        Path out = folder.resolve("out.json");
        caucus("qr write %s --out %s", request, frames).done();

        assertThat(caucus(
                                "qr read %s %s --out %s",
                                frames.resolve("frame-0001.png"), frames.resolve("frame-0002.png"), out)
                        .refused())
                .containsPattern("only 2 of \\d+ parts");
        assertThat(out).doesNotExist();
        assertThat(caucus("qr write %s --out %s", request, frames).refused()).contains("has images in it already");
    }

    @Test
    void wrongArgumentsAreNamed() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Bring the camera");
        Path out = folder.resolve("out.png");

        assertThat(caucus("qr show %s --speed 0", request).refused()).contains("--speed", "from 1 to 20");
        assertThat(caucus("qr show %s --frames 0", request).refused()).contains("--frames");
        assertThat(caucus("qr show %s --density thick", request).misused()).contains("--density");
        assertThat(caucus("qr show %s", notes).refused()).contains("notes.txt", "not JSON");
        assertThat(caucus("qr write %s --out %s", request, out).refused()).contains(".gif, or a folder");
        assertThat(caucus("qr write %s --out %s", request, notes).refused()).contains("notes.txt");
        assertThat(caucus("qr read %s --out %s", request, out).refused()).contains("not a PNG, JPEG or GIF");
        assertThat(caucus("qr read %s --out %s", out, request).refused()).contains("no such file");
    }

    /** As a terminal draws it whose characters are 4 pixels by 8. */
    private static Picture pictureOf(String screen) {
        List<String> lines = screen.lines()
                .filter(line -> line.startsWith("\033[38"))
                .map(line -> line.replaceAll("\033\\[[0-9;]*[a-zA-Z]", ""))
                .toList();
        int width = lines.get(0).length() * 4;
        int[] pixels = new int[width * lines.size() * 8];
        Arrays.setAll(pixels, at -> {
            int y = at / width;
            char block = lines.get(y / 8).charAt(at % width / 4);
            return block == '█' || block == (y % 8 < 4 ? '▀' : '▄') ? 0xff000000 : 0xffffffff;
        });
        return Picture.of(width, lines.size() * 8, pixels);
    }
}
