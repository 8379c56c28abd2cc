package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.crypto.Digest;
import org.bouncycastle.crypto.digests.KeccakDigest;
import org.bouncycastle.crypto.digests.RIPEMD160Digest;
import org.bouncycastle.crypto.digests.SHA256Digest;

/** The hashes and spellings of byte strings that Cosmos formats are made of. */
public final class Bytes {

    private Bytes() {}

    public static ByteString utf8(String text) {
        return ByteString.copyFromUtf8(text);
    }

    public static ByteString bigEndian(long number) {
        return ByteString.copyFrom(
                ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    public static long readBigEndian(ByteString bytes) {
        return bytes.asReadOnlyByteBuffer().getLong();
    }

    public static ByteString join(ByteString... parts) {
        return ByteString.copyFrom(List.of(parts));
    }

    public static ByteString sha256(ByteString bytes) {
        return digest(new SHA256Digest(), bytes);
    }

    public static ByteString keccak256(ByteString bytes) {
        return digest(new KeccakDigest(256), bytes);
    }

    public static ByteString ripemd160(ByteString bytes) {
        return digest(new RIPEMD160Digest(), bytes);
    }

    public static String hex(ByteString bytes) {
        return HexFormat.of().formatHex(bytes.toByteArray());
    }

    /** Hex in capitals, as CometBFT writes hashes. */
    public static String upperHex(ByteString bytes) {
        return hex(bytes).toUpperCase(Locale.ROOT);
    }

    public static ByteString fromHex(String text) {
        try {
            return ByteString.copyFrom(HexFormat.of().parseHex(text));
        } catch (IllegalArgumentException e) {
            throw new BadValueException("This is not hexadecimal: pairs of the characters 0 to 9 and a to f.");
        }
    }

    public static String base64(ByteString bytes) {
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    public static ByteString fromBase64(String text) {
        try {
            return ByteString.copyFrom(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException e) {
            throw new BadValueException("This is not base64.");
        }
    }

    private static ByteString digest(Digest digest, ByteString bytes) {
        byte[] hash = new byte[digest.getDigestSize()];
        digest.update(bytes.toByteArray(), 0, bytes.size());
        digest.doFinal(hash, 0);
        return ByteString.copyFrom(hash);
    }
}
