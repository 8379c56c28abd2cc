package org.caucus.wallet.qr;

import com.sparrowwallet.hummingbird.UR;
import com.sparrowwallet.hummingbird.UREncoder;
import java.util.Locale;
import org.caucus.wallet.words.Phrases;

/** The endless frames of a transfer. The first are its parts in order, and each later one mixes several of them. */
public final class Frames {

    private static final int MIN_PART_BYTES = 10;
    private static final int SPARE_FRAMES = 10;
    private static final int LOOKS_AT_A_SINGLE_PART = 3;

    private final UR resource;
    private final int partBytes;
    private final int parts;

    Frames(UR resource, int partBytes) {
        this.resource = resource;
        this.partBytes = partBytes;
        this.parts = encoderAt(0).getSeqLen();
    }

    static UR resourceOf(byte[] payload) {
        try {
            return UR.fromBytes(Payload.UR_TYPE, payload);
        } catch (UR.URException e) {
            throw new IllegalStateException("The type is well formed, and any bytes have a CBOR form", e);
        }
    }

    /** The fewest frames that a reader must catch. */
    public int parts() {
        return parts;
    }

    /** How many frames to keep in images, so that a good share of them can be missed. */
    public int toRecord() {
        return parts == 1 ? LOOKS_AT_A_SINGLE_PART : 2 * parts + SPARE_FRAMES;
    }

    /** "40 parts, about 7 seconds". */
    public String length(Speed speed) {
        int seconds = (parts + speed.framesPerSecond() - 1) / speed.framesPerSecond();
        return Phrases.count(parts, "part") + ", about " + Phrases.count(seconds, "second");
    }

    /** The frame at an index from 0. */
    public Symbol symbol(int index) {
        return Symbol.of(text(index), index);
    }

    /** In capitals, which a QR code stores in fewer bits. */
    String text(int index) {
        return encoderAt(index).nextPart().toUpperCase(Locale.ROOT);
    }

    private UREncoder encoderAt(int index) {
        return new UREncoder(resource, partBytes, MIN_PART_BYTES, index);
    }
}
