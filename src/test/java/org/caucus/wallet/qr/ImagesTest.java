package org.caucus.wallet.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.zxing.common.PerspectiveTransform;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ImagesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Density.class)
    void requestSurvivesRenderedFramesWithAThirdOfThemDropped(Density density) {
        CaucusFile request = Samples.provenVote();

        SigningRequest arrived = (SigningRequest) afterDroppingAThird(request, density);

        arrived.verify();
        assertThat(arrived.json("it")).isEqualTo(request.json("it"));
    }

    @Test
    void fortyKilobytesThatDoNotCompressSurviveItToo() {
        CaucusFile large = Samples.noise(40_000, 1);

        assertThat(afterDroppingAThird(large, Density.HIGH)).isEqualTo(large);
    }

    @Test
    void animatedGifIsReadBack() {
        CaucusFile trust = CaucusFile.parse("trust", Samples.resource("../proof/trust.json"));
        Path gif = folder.resolve("code.gif");

        ImageWriting.toGif(Transfer.of(trust).frames(Density.LOW), Speed.USUAL, gif);

        assertThat(ImageReading.fileIn(List.of(gif))).isEqualTo(trust);
    }

    @Test
    void gifThatKeepsOnlyWhatChangesIsPlayedAsAViewerWould() throws IOException {
        CaucusFile file = Samples.noise(1000, 1);
        Frames frames = Transfer.of(file).frames(Density.MEDIUM);
        Path gif = folder.resolve("recording.gif");
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream output = ImageIO.createImageOutputStream(gif.toFile())) {
            writer.setOutput(output);
            writer.prepareWriteSequence(null);
            for (int index = 0; index < frames.parts(); index++) {
                writer.writeToSequence(new IIOImage(changeAt(frames, index), null, null), null);
            }
            writer.endWriteSequence();
        }

        assertThat(ImageReading.fileIn(List.of(gif))).isEqualTo(file);
    }

    @Test
    void severalCodesInOnePictureAreAllRead() throws IOException {
        CaucusFile file = Samples.noise(1300, 1);
        Frames frames = Transfer.of(file).frames(Density.MEDIUM);
        BufferedImage sheet = desk(1920, 1080);
        for (int index = 0; index < frames.parts(); index++) {
            place(sheet, frames.symbol(index), AffineTransform.getTranslateInstance(30 + 460 * index, 90 * index));
        }
        place(sheet, Symbol.of("https://example.org", 0), AffineTransform.getTranslateInstance(100, 800));

        assertThat(frames.parts()).isEqualTo(4);
        assertThat(ImageReading.fileIn(List.of(save(sheet, "sheet.png")))).isEqualTo(file);
    }

    /** Of eight photos, of which a camera would take many more. */
    @ParameterizedTest
    @CsvSource({"LOW, 0.7, 25, 1920", "MEDIUM, 0.8, -12, 1920", "HIGH, 1.0, 8, 1920", "MEDIUM, 1.2, 100, 4000"})
    void smallSkewedCodeInALargeNoisyPhotoIsNearlyAlwaysRead(Density density, double scale, int degrees, int width)
            throws IOException {
        Frames frames = Transfer.of(Samples.noise(12_000, 1)).frames(density);
        Reception reception = new Reception();
        for (int index = 0; index < 8; index++) {
            BufferedImage photo = desk(width, width * 9 / 16);
            AffineTransform pose = AffineTransform.getTranslateInstance(width * 0.6 + index, width * 0.15);
            pose.rotate(Math.toRadians(degrees));
            pose.shear(0.08, 0.02);
            pose.scale(scale, scale * 0.95);
            place(photo, frames.symbol(index), pose);
            ImageReading.read(List.of(save(dimAndGrainy(photo), "photo.jpg")), reception);
        }

        assertThat(reception.progress().received()).isGreaterThanOrEqualTo(6);
    }

    @ParameterizedTest
    @EnumSource(Density.class)
    void codeThatACameraSeesFromTheSideIsMostlyReadAtAGlance(Density density) {
        Frames frames = Transfer.of(Samples.noise(30_000, 1)).frames(density);

        long read = IntStream.range(0, 24)
                .filter(index ->
                        CodeFinder.glance(fromTheSide(frames.symbol(index))).contains(frames.text(index)))
                .count();

        assertThat(read).isGreaterThanOrEqualTo(16);
    }

    @Test
    void picturesWithoutACodeAreSaidToHaveNone() throws IOException {
        List<Path> images = List.of(save(desk(640, 480), "desk.png"), save(desk(1, 1), "dot.png"));

        assertThatThrownBy(() -> ImageReading.fileIn(images)).hasMessageStartingWith("No QR code of a file was found");
    }

    @Test
    void whatIsNoImageOrIsCutShortIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.png"), "Bring the camera");
        Path cut = Files.write(
                folder.resolve("cut.png"), Arrays.copyOf(Files.readAllBytes(save(desk(640, 480), "desk.png")), 200));

        assertThatThrownBy(() -> ImageReading.fileIn(List.of(text)))
                .hasMessage(text + " is not a PNG, JPEG or GIF image.");
        assertThatThrownBy(() -> ImageReading.fileIn(List.of(cut))).hasMessageStartingWith(cut + " is a damaged image");
    }

    @ParameterizedTest
    @CsvSource({"huge.png, 16", "huge.gif, 6"})
    void imageThatClaimsAHugeSizeIsNotDecoded(String name, int offsetOfSize) throws IOException {
        Path image = save(desk(8, 8), name);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(image));
        if (name.endsWith("png")) {
            bytes.putInt(offsetOfSize, 0x7070).putInt(offsetOfSize + 4, 0x7070);
        } else {
            bytes.putInt(offsetOfSize, 0x70707070);
        }
        Files.write(image, bytes.array());

        assertThatThrownBy(() -> ImageReading.fileIn(List.of(image))).hasMessageContaining("28784 by 28784 pixels");
    }

    private CaucusFile afterDroppingAThird(CaucusFile file, Density density) {
        ImageWriting.toFolder(Transfer.of(file).frames(density), folder);
        List<Path> images = new ArrayList<>(ImageReading.imagesIn(folder));
        Collections.shuffle(images, new Random(10));
        return ImageReading.fileIn(images.subList(0, images.size() * 2 / 3));
    }

    /** Transparent where the frame before has the same colour. */
    private static BufferedImage changeAt(Frames frames, int index) {
        BufferedImage now = ImageWriting.draw(frames.symbol(index), 100);
        BufferedImage before = ImageWriting.draw(frames.symbol(Math.max(0, index - 1)), 100);
        BufferedImage change = new BufferedImage(now.getWidth(), now.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < now.getHeight(); y++) {
            for (int x = 0; x < now.getWidth(); x++) {
                change.setRGB(x, y, index > 0 && now.getRGB(x, y) == before.getRGB(x, y) ? 0 : now.getRGB(x, y));
            }
        }
        return change;
    }

    /** In a picture of 1280 by 720, with its far edge a tenth shorter than its near one. */
    private static Picture fromTheSide(Symbol symbol) {
        int side = symbol.size();
        PerspectiveTransform toModules = PerspectiveTransform.quadrilateralToQuadrilateral(
                340, 50, 900, 90, 890, 630, 330, 650, 0, 0, side, 0, side, side, 0, side);
        int[] pixels = new int[1280 * 720];
        Arrays.setAll(pixels, at -> {
            float[] point = {at % 1280, Math.floorDiv(at, 1280)};
            toModules.transformPoints(point);
            return symbol.isBlack((int) point[0], (int) point[1]) ? 0xff303030 : 0xffc0c0c0;
        });
        return Picture.of(1280, 720, pixels);
    }

    /** Cluttered with boxes of many shades. */
    private static BufferedImage desk(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = image.createGraphics();
        Random random = new Random(width);
        for (int box = 0; box < 600; box++) {
            pen.setColor(new Color(random.nextInt(1 << 24)));
            pen.fillRect(random.nextInt(width), random.nextInt(height), random.nextInt(300), random.nextInt(120));
        }
        return image;
    }

    private static void place(BufferedImage image, Symbol symbol, AffineTransform pose) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(ImageWriting.draw(symbol, symbol.size()), pose, null);
    }

    private static BufferedImage dimAndGrainy(BufferedImage image) {
        Random random = new Random(1);
        int[] pixels = GifCanvas.pixelsOf(image);
        Arrays.setAll(pixels, at -> 0x010101 * (40 + (pixels[at] & 0xff) * 6 / 10 + random.nextInt(16)));
        image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), pixels);
        return image;
    }

    private Path save(BufferedImage image, String name) throws IOException {
        Path file = folder.resolve(name);
        ImageIO.write(image, name.substring(name.indexOf('.') + 1), file.toFile());
        return file;
    }
}
