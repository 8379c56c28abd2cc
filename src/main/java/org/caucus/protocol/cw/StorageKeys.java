package org.caucus.protocol.cw;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;

/** The key layout of cw-storage-plus, which raw queries must follow. */
public final class StorageKeys {

    private StorageKeys() {}

    /** A part of a key that more follows: two bytes of length, then the part. */
    public static ByteString prefix(ByteString part) {
        return Bytes.bigEndian(part.size()).substring(Long.BYTES - Short.BYTES).concat(part);
    }

    public static ByteString inMap(String namespace, ByteString key) {
        return prefix(Bytes.utf8(namespace)).concat(key);
    }
}
