package org.caucus.wallet.qr;

import com.google.zxing.LuminanceSource;
import com.google.zxing.PlanarYUVLuminanceSource;
import java.util.function.IntBinaryOperator;

/** A picture in shades of grey, in which there may be codes. */
public final class Picture {

    private static final int WHITE = 0xff;

    private final int width;
    private final int height;
    private final byte[] grey;

    private Picture(int width, int height, byte[] grey) {
        this.width = width;
        this.height = height;
        this.grey = grey;
    }

    /** From rows of ARGB pixels. What is transparent lies on white. */
    public static Picture of(int width, int height, int[] argb) {
        byte[] grey = new byte[width * height];
        for (int i = 0; i < grey.length; i++) {
            int pixel = argb[i];
            int shade = (((pixel >> 16) & 0xff) + 2 * ((pixel >> 8) & 0xff) + (pixel & 0xff)) / 4;
            grey[i] = (byte) (WHITE - (WHITE - shade) * (pixel >>> 24) / WHITE);
        }
        return new Picture(width, height, grey);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    LuminanceSource luminance() {
        return new PlanarYUVLuminanceSource(grey, width, height, 0, 0, width, height, false);
    }

    Picture crop(int left, int top, int newWidth, int newHeight) {
        return new Picture(
                newWidth,
                newHeight,
                luminance().crop(left, top, newWidth, newHeight).getMatrix());
    }

    /** Averaging takes out a camera's noise and the grid of the screen that it was pointed at. */
    Picture halved() {
        return resampled(width / 2, height / 2, (x, y) -> mean(2 * x, 2 * y, 2 * x + 1, 2 * y + 1));
    }

    /** Interpolating puts the edges of modules that are two or three pixels wide where they belong. */
    Picture doubled() {
        return resampled(2 * width - 1, 2 * height - 1, (x, y) -> mean(x / 2, y / 2, (x + 1) / 2, (y + 1) / 2));
    }

    private int mean(int left, int top, int right, int bottom) {
        return (at(left, top) + at(right, top) + at(left, bottom) + at(right, bottom)) / 4;
    }

    private int at(int x, int y) {
        return Byte.toUnsignedInt(grey[y * width + x]);
    }

    private static Picture resampled(int width, int height, IntBinaryOperator shadeAt) {
        byte[] grey = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                grey[y * width + x] = (byte) shadeAt.applyAsInt(x, y);
            }
        }
        return new Picture(width, height, grey);
    }
}
