package org.caucus.wallet.qr;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;

/** What a GIF shows as it plays. Screen recorders store of each frame only the patch that differs from the last. */
final class GifCanvas {

    record Size(int width, int height) {}

    private final Size size;
    private int[] pixels;

    GifCanvas(Size size) {
        this.size = size;
        this.pixels = new int[size.width() * size.height()];
    }

    static Size sizeOf(ImageReader reader) throws IOException {
        IIOMetadataNode screen = node(reader.getStreamMetadata(), "LogicalScreenDescriptor");
        return new Size(
                Math.max(number(screen, "logicalScreenWidth"), reader.getWidth(0)),
                Math.max(number(screen, "logicalScreenHeight"), reader.getHeight(0)));
    }

    static int[] pixelsOf(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    /** Lays the next patch over it. */
    Picture after(BufferedImage patch, IIOMetadata metadata) {
        IIOMetadataNode place = node(metadata, "ImageDescriptor");
        int left = number(place, "imageLeftPosition");
        int top = number(place, "imageTopPosition");
        String disposal = node(metadata, "GraphicControlExtension").getAttribute("disposalMethod");
        boolean isCleared = disposal.equals("restoreToBackgroundColor");
        int[] shown = pixels.clone();
        int[] added = pixelsOf(patch);
        for (int y = 0; y < Math.min(patch.getHeight(), size.height() - top); y++) {
            for (int x = 0; x < Math.min(patch.getWidth(), size.width() - left); x++) {
                int at = (top + y) * size.width() + left + x;
                int pixel = added[y * patch.getWidth() + x];
                if (pixel >>> 24 != 0) {
                    shown[at] = pixel;
                }
                if (isCleared) {
                    pixels[at] = 0;
                }
            }
        }
        if (!isCleared && !disposal.equals("restoreToPrevious")) {
            pixels = shown;
        }
        return Picture.of(size.width(), size.height(), shown);
    }

    private static IIOMetadataNode node(IIOMetadata metadata, String name) {
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        return root.getElementsByTagName(name).item(0) instanceof IIOMetadataNode found
                ? found
                : new IIOMetadataNode(name);
    }

    private static int number(IIOMetadataNode node, String attribute) {
        return Integer.parseInt(node.getAttribute(attribute));
    }
}
