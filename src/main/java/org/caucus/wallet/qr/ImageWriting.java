package org.caucus.wallet.qr;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.wallet.problem.Refusal;

/** Keeps a code's frames as image files. */
public final class ImageWriting {

    private static final int MODULE_PIXELS = 4;

    private interface Drawing {
        void to(ImageWriter writer) throws IOException;
    }

    private ImageWriting() {}

    /** One PNG for each frame. A folder that has images is refused, since they would be read back together. */
    public static void toFolder(Frames frames, Path folder) {
        if (Files.isDirectory(folder) && !ImageReading.imagesIn(folder).isEmpty()) {
            throw new Refusal(folder + " has images in it already. Give a new or an empty folder.");
        }
        Map<String, byte[]> images = new LinkedHashMap<>();
        for (int index = 0; index < frames.toRecord(); index++) {
            Symbol symbol = frames.symbol(index);
            images.put(
                    String.format(Locale.ROOT, "frame-%04d.png", index + 1),
                    encode("png", writer -> writer.write(draw(symbol, symbol.size()))));
        }
        PrivateFile.writeAll(folder, images);
    }

    /** An animation that repeats for ever. */
    public static void toGif(Frames frames, Speed speed, Path file) {
        List<Symbol> symbols =
                IntStream.range(0, frames.toRecord()).mapToObj(frames::symbol).toList();
        // A longer frame number can take a larger symbol.
        int side = symbols.stream().mapToInt(Symbol::size).max().orElseThrow();
        new PrivateFile(file).write(encode("gif", writer -> {
            writer.prepareWriteSequence(null);
            for (Symbol symbol : symbols) {
                BufferedImage image = draw(symbol, side);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                animate(metadata, speed, symbol.equals(symbols.get(0)));
                writer.writeToSequence(new IIOImage(image, null, metadata), null);
            }
            writer.endWriteSequence();
        }));
    }

    static BufferedImage draw(Symbol symbol, int modules) {
        int side = modules * MODULE_PIXELS;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_BINARY);
        WritableRaster raster = image.getRaster();
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                raster.setSample(x, y, 0, symbol.isBlack(x / MODULE_PIXELS, y / MODULE_PIXELS) ? 0 : 1);
            }
        }
        return image;
    }

    private static void animate(IIOMetadata metadata, Speed speed, boolean isFirst) throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Long.toString(speed.pause().toMillis() / 10));
        if (isFirst) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            // Block 1 is the number of rounds, where 0 is no end.
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) parent.appendChild(new IIOMetadataNode(name));
    }

    private static byte[] encode(String format, Drawing drawing) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(output);
            drawing.to(writer);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
