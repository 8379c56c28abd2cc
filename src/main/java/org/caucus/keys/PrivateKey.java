package org.caucus.keys;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Function;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.Signer;

/** A secp256k1 private key. Closing it wipes it. */
public final class PrivateKey implements Signer, AutoCloseable {

    private final byte[] bytes;
    private final PublicKey publicKey;

    /** Takes over the array. */
    public PrivateKey(byte[] bytes) {
        if (bytes.length != Secp256k1.SCALAR_LENGTH || !Secp256k1.isPrivateKey(new BigInteger(1, bytes))) {
            throw KeyException.invalid("This number is not a secp256k1 private key.");
        }
        this.bytes = bytes;
        this.publicKey = Secp256k1.publicKey(new BigInteger(1, bytes));
    }

    /** Reads 64 hexadecimal characters in either case, with or without {@code 0x}. */
    public static PrivateKey fromHex(Secret hex) {
        String digits = hex.reveal().strip().replaceFirst("^0[xX]", "");
        if (!digits.matches("\\p{XDigit}{64}")) {
            throw KeyException.invalid("A private key is 64 hexadecimal characters, with or without 0x before them.");
        }
        return new PrivateKey(HexFormat.of().parseHex(digits));
    }

    /** A copy, which the caller should wipe. */
    public byte[] reveal() {
        return bytes.clone();
    }

    @Override
    public PublicKey publicKey() {
        return publicKey;
    }

    @Override
    public ByteString sign(ByteString signBytes) {
        return Secp256k1.sign(new BigInteger(1, bytes), signBytes);
    }

    /** This key as it signs on a chain of that style, until it is closed. */
    public Signer in(KeyStyle style) {
        return new Signer() {
            @Override
            public PublicKey publicKey() {
                return publicKey.in(style);
            }

            @Override
            public ByteString sign(ByteString signBytes) {
                return style.sign(new BigInteger(1, bytes), signBytes);
            }
        };
    }

    /** Signs by another scheme than a transaction's. */
    public ByteString signWith(Function<BigInteger, ByteString> scheme) {
        return scheme.apply(new BigInteger(1, bytes));
    }

    @Override
    public void close() {
        Arrays.fill(bytes, (byte) 0);
    }

    @Override
    public String toString() {
        return "(private key)";
    }
}
