package org.caucus.wallet.qr;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.caucus.keys.disk.TextFile;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;

/** Reads codes from image files: screenshots, photos and animated GIFs. */
public final class ImageReading {

    private static final Pattern IMAGE_NAME = Pattern.compile("(?is).*\\.(png|jpe?g|gif)");
    private static final Pattern FORMATS = Pattern.compile("(?i)png|jpeg|gif");

    /** A few bytes can claim any size, so it is checked before anything is decoded. */
    private static final long MAX_PIXELS = 52_000_000;

    private static final long MAX_ANIMATION_PIXELS = 2_000_000_000;

    private ImageReading() {}

    /** By its name alone. */
    public static boolean isImage(Path file) {
        return IMAGE_NAME.matcher(file.toString()).matches();
    }

    /** The file whose frames are all among these images. */
    public static CaucusFile fileIn(List<Path> images) {
        Reception reception = new Reception();
        read(images, reception);
        return reception.requireFile();
    }

    /** Adds the frames in images, or in folders of them. It stops early if the thread is interrupted. */
    public static void read(List<Path> images, Reception reception) {
        images.stream()
                .flatMap(path -> Files.isDirectory(path) ? imagesIn(path).stream() : Stream.of(path))
                .takeWhile(image -> goesOn())
                .forEach(image ->
                        eachPicture(image, picture -> CodeFinder.search(picture).forEach(reception::add)));
    }

    static List<Path> imagesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(ImageReading::isImage).sorted().toList();
        } catch (IOException e) {
            throw new Refusal("The folder " + folder + " cannot be read.");
        }
    }

    private static void eachPicture(Path file, Consumer<Picture> action) {
        try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(TextFile.bytes(file)))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.matcher(reader.getFormatName()).matches()) {
                throw new Refusal(file + " is not a PNG, JPEG or GIF image.");
            }
            try {
                reader.setInput(input);
                if (reader.getFormatName().equalsIgnoreCase("gif")) {
                    eachFrame(file, reader, action);
                } else {
                    BufferedImage image = decode(file, reader, 0);
                    action.accept(Picture.of(image.getWidth(), image.getHeight(), GifCanvas.pixelsOf(image)));
                }
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            // ImageIO reports damage in all of these ways.
            throw new Refusal(file + " is a damaged image. Copy it again.");
        }
    }

    private static void eachFrame(Path file, ImageReader reader, Consumer<Picture> action) throws IOException {
        int frames = reader.getNumImages(true);
        GifCanvas.Size size = GifCanvas.sizeOf(reader);
        requireModest(file, size.width(), size.height());
        GifCanvas canvas = new GifCanvas(size);
        long pixels = 0;
        for (int index = 0; index < frames && goesOn(); index++) {
            BufferedImage patch = decode(file, reader, index);
            pixels += Math.max(size.width() * size.height(), patch.getWidth() * patch.getHeight());
            if (pixels > MAX_ANIMATION_PIXELS) {
                throw new Refusal(file + " is too long an animation. Record a shorter one, or less of the screen.");
            }
            action.accept(canvas.after(patch, reader.getImageMetadata(index)));
        }
    }

    private static BufferedImage decode(Path file, ImageReader reader, int index) throws IOException {
        requireModest(file, reader.getWidth(index), reader.getHeight(index));
        return reader.read(index);
    }

    private static void requireModest(Path file, int width, int height) {
        if ((long) width * height > MAX_PIXELS) {
            throw new Refusal("%s has %d by %d pixels, which is more than Caucus reads. Crop it to the code."
                    .formatted(file, width, height));
        }
    }

    private static boolean goesOn() {
        return !Thread.currentThread().isInterrupted();
    }
}
