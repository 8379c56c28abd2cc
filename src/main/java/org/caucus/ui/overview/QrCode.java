package org.caucus.ui.overview;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.util.Map;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;

/** Text as a QR code, black on white in either theme, since scanners expect that. */
final class QrCode extends Canvas {

    private static final int MODULE_PIXELS = 4;
    private static final int QUIET_MODULES = 3;

    QrCode(String text) {
        BitMatrix modules = encode(text);
        setWidth(modules.getWidth() * MODULE_PIXELS);
        setHeight(modules.getHeight() * MODULE_PIXELS);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("QR code of the address");
        GraphicsContext pen = getGraphicsContext2D();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                pen.setFill(modules.get(x, y) ? Color.BLACK : Color.WHITE);
                pen.fillRect(x * MODULE_PIXELS, y * MODULE_PIXELS, MODULE_PIXELS, MODULE_PIXELS);
            }
        }
    }

    private static BitMatrix encode(String text) {
        try {
            return new QRCodeWriter()
                    .encode(text, BarcodeFormat.QR_CODE, 0, 0, Map.of(EncodeHintType.MARGIN, QUIET_MODULES));
        } catch (WriterException e) {
            throw new IllegalArgumentException("An address always fits in a QR code", e);
        }
    }
}
