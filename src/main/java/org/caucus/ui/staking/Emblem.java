package org.caucus.ui.staking;

import com.google.protobuf.ByteString;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import org.caucus.cosmos.Bytes;

/** Paints a tile's picture. A token without one gets a mirrored pattern on a gradient, both chosen by its id's hash. */
final class Emblem {
    private static final int CORNER = 10;
    private static final int CELLS = 5;

    private Emblem() {}

    static void paint(Canvas canvas, Image image) {
        ground(canvas, new ImagePattern(image));
    }

    static void draw(Canvas canvas, String id) {
        ByteString hash = Bytes.sha256(Bytes.utf8(id));
        double hue = Byte.toUnsignedInt(hash.byteAt(0)) * 360.0 / 256;
        GraphicsContext pen = ground(
                canvas,
                new LinearGradient(
                        0,
                        0,
                        1,
                        1,
                        true,
                        CycleMethod.NO_CYCLE,
                        new Stop(0, Color.hsb(hue, 0.5, 0.88)),
                        new Stop(1, Color.hsb(hue + 45, 0.72, 0.6))));
        double cell = canvas.getWidth() / (CELLS + 2);
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                int bits = hash.byteAt(1 + row * CELLS + Math.min(column, CELLS - 1 - column));
                double rounding = (bits & 2) == 0 ? cell / 3 : cell;
                pen.setFill(Color.gray(1, (bits & 1) == 0 ? 0.12 : 0.9));
                pen.fillRoundRect(
                        (column + 1) * cell + 1, (row + 1) * cell + 1, cell - 2, cell - 2, rounding, rounding);
            }
        }
    }

    private static GraphicsContext ground(Canvas canvas, Paint paint) {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setFill(paint);
        pen.fillRoundRect(0, 0, canvas.getWidth(), canvas.getHeight(), CORNER, CORNER);
        return pen;
    }
}
