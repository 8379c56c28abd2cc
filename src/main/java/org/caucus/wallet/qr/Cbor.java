package org.caucus.wallet.qr;

import java.nio.ByteBuffer;
import org.caucus.cosmos.BadValueException;

/** Reads the three kinds of CBOR item in a frame. It allocates nothing on the word of a length. */
final class Cbor {

    private static final int UNSIGNED = 0;
    private static final int BYTES = 2;
    private static final int ARRAY = 4;

    /** The first value that says how many bytes follow (1, 2 or 4) instead of being the number. */
    private static final int ONE_BYTE_FOLLOWS = 24;

    private static final int FOUR_BYTES_FOLLOW = 26;

    private final ByteBuffer rest;

    Cbor(byte[] encoded) {
        this.rest = ByteBuffer.wrap(encoded);
    }

    void array(int items) {
        require(head(ARRAY) == items);
    }

    /** Of at most 32 bits. */
    long unsigned() {
        return head(UNSIGNED);
    }

    /** A byte string that nothing follows. */
    byte[] lastBytes() {
        require(head(BYTES) == rest.remaining());
        byte[] bytes = new byte[rest.remaining()];
        rest.get(bytes);
        return bytes;
    }

    private long head(int majorType) {
        int first = next();
        int argument = first & 0x1f;
        require(first >> 5 == majorType && argument <= FOUR_BYTES_FOLLOW);
        if (argument < ONE_BYTE_FOLLOWS) {
            return argument;
        }
        long value = 0;
        for (int left = 1 << (argument - ONE_BYTE_FOLLOWS); left > 0; left--) {
            value = (value << Byte.SIZE) | next();
        }
        return value;
    }

    private int next() {
        require(rest.hasRemaining());
        return Byte.toUnsignedInt(rest.get());
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new BadValueException("It is not the CBOR of a frame.");
        }
    }
}
