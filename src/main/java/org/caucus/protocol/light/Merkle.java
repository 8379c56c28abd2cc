package org.caucus.protocol.light;

import com.google.protobuf.ByteString;
import com.google.protobuf.BytesValue;
import java.util.List;
import org.caucus.cosmos.Bytes;

/** The tree of RFC 6962, by which CometBFT hashes a header and a validator set. */
final class Merkle {

    static final ByteString LEAF = Bytes.fromHex("00");
    static final ByteString INNER = Bytes.fromHex("01");

    private Merkle() {}

    /** Of at least one item. */
    static ByteString root(List<ByteString> items) {
        if (items.size() == 1) {
            return Bytes.sha256(LEAF.concat(items.get(0)));
        }
        int split = Integer.highestOneBit(items.size() - 1);
        return Bytes.sha256(Bytes.join(INNER, root(items.subList(0, split)), root(items.subList(split, items.size()))));
    }

    /** The bytes behind their length as a varint. */
    static ByteString delimited(ByteString bytes) {
        // That is how protobuf writes a field, after one byte of tag. An empty one it leaves out.
        return bytes.isEmpty()
                ? Bytes.fromHex("00")
                : BytesValue.of(bytes).toByteString().substring(1);
    }
}
