package org.caucus.protocol.cw;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;

/** What the sandbox stores in place of a built-in contract's wasm file. Addresses follow from it, so it never changes. */
public record BuiltinCode(String name) {

    /** What stands before the name, here and in the contract's cw2 record. */
    public static final String REGISTRY = "caucus:";

    public ByteString bytes() {
        return Bytes.utf8(REGISTRY + name);
    }

    /** In hexadecimal. */
    public String checksum() {
        return Bytes.hex(Bytes.sha256(bytes()));
    }
}
