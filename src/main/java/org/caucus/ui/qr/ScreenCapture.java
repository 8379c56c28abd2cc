package org.caucus.ui.qr;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import org.caucus.wallet.qr.Picture;

/** Takes every screen at its full resolution. The pictures stay in memory, and only until they are searched. */
final class ScreenCapture implements Capture {

    @Override
    public Supplier<List<Picture>> take() {
        Robot robot = new Robot();
        List<Image> shots = Screen.getScreens().stream()
                .<Image>map(screen -> robot.getScreenCapture(null, areaOf(screen), false))
                .toList();
        return () -> shots.stream().map(ScreenCapture::pictureOf).toList();
    }

    /** Without the last row of pixels: Monocle fails when it is asked for exactly the whole screen. */
    private static Rectangle2D areaOf(Screen screen) {
        Rectangle2D whole = screen.getBounds();
        return new Rectangle2D(whole.getMinX(), whole.getMinY(), whole.getWidth(), whole.getHeight() - 1);
    }

    private static Picture pictureOf(Image shot) {
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] argb = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return Picture.of(width, height, argb);
    }
}
