package org.caucus.wallet.qr;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.util.Map;

/** One QR code as a square of modules, with the white border that readers need. */
public final class Symbol {

    private static final int BORDER = 4;

    private final ByteMatrix modules;

    private Symbol(ByteMatrix modules) {
        this.modules = modules;
    }

    /**
     * Encodes text with the least error correction, since a frame that is missed costs little.
     *
     * @param turn chooses the mask. Some patterns fool a reader, and a text that is repeated must not repeat those.
     */
    static Symbol of(String text, int turn) {
        Map<EncodeHintType, Integer> mask = Map.of(EncodeHintType.QR_MASK_PATTERN, turn % QRCode.NUM_MASK_PATTERNS);
        try {
            return new Symbol(Encoder.encode(text, ErrorCorrectionLevel.L, mask).getMatrix());
        } catch (WriterException e) {
            throw new IllegalArgumentException("A frame of any density fits in a QR code", e);
        }
    }

    /** The length of a side, in modules. */
    public int size() {
        return modules.getWidth() + 2 * BORDER;
    }

    /** Whatever lies outside the square is white. */
    public boolean isBlack(int x, int y) {
        return isInside(x) && isInside(y) && modules.get(x - BORDER, y - BORDER) == 1;
    }

    private boolean isInside(int position) {
        return position >= BORDER && position < BORDER + modules.getWidth();
    }
}
