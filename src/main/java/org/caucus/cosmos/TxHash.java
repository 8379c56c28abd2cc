package org.caucus.cosmos;

import com.google.protobuf.ByteString;

/** The name of a transaction: the SHA-256 of its bytes. */
public record TxHash(ByteString bytes) {

    private static final int LENGTH = 32;

    public TxHash {
        if (bytes.size() != LENGTH) {
            throw new BadValueException("A transaction hash is 64 hexadecimal characters.");
        }
    }

    public static TxHash of(ByteString transaction) {
        return new TxHash(Bytes.sha256(transaction));
    }

    public static TxHash parse(String hex) {
        return new TxHash(Bytes.fromHex(hex));
    }

    @Override
    public String toString() {
        return Bytes.upperHex(bytes);
    }
}
