package org.caucus.wallet.nft;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a picture at thumbnail size: its first frame only, and only once its header shows that it is not huge. */
final class Thumbnailer {
    private static final int MAX_SIDE = 4096;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif");

    /** How many pixels across are kept for each of the thumbnail's, so that averaging them smooths it. */
    private static final int SAMPLES = 3;

    private Thumbnailer() {}

    static Picture of(byte[] file) {
        try (MemoryCacheImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return new Picture.Missing("The picture is not a PNG, JPEG or GIF.");
            }
            try {
                reader.setInput(input, true, true);
                return decode(reader);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            // The decoders throw all kinds of exceptions at a damaged file.
            return new Picture.Missing("The picture is damaged.");
        }
    }

    private static Picture decode(ImageReader reader) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        if (Math.max(width, height) > MAX_SIDE) {
            return new Picture.Missing("The picture is more than " + MAX_SIDE + " pixels across.");
        }
        int side = Math.min(width, height);
        int step = Math.max(1, side / (SAMPLES * Picture.SIDE));
        ImageReadParam middle = reader.getDefaultReadParam();
        middle.setSourceRegion(new Rectangle((width - side) / 2, (height - side) / 2, side, side));
        middle.setSourceSubsampling(step, step, 0, 0);
        BufferedImage square = reader.read(0, middle);
        IntBuffer pixels = IntBuffer.allocate(Picture.SIDE * Picture.SIDE);
        for (int y = 0; y < Picture.SIDE; y++) {
            for (int x = 0; x < Picture.SIDE; x++) {
                pixels.put(average(square, x, y));
            }
        }
        return new Picture.Thumbnail(pixels.flip());
    }

    /** The mean of what falls on one of the thumbnail's pixels. A small picture is enlarged with its edges sharp. */
    private static int average(BufferedImage square, int x, int y) {
        int side = square.getWidth();
        int span = Math.max(1, side / Picture.SIDE);
        int[] block = square.getRGB(x * side / Picture.SIDE, y * side / Picture.SIDE, span, span, null, 0, span);
        int mean = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int sum = 0;
            for (int pixel : block) {
                sum += (pixel >>> shift) & 0xFF;
            }
            mean |= (sum / block.length) << shift;
        }
        return mean;
    }
}
