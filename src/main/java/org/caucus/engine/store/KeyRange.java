package org.caucus.engine.store;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;

/** The keys from {@code start} up to but without {@code end}. No end means all the rest. */
public record KeyRange(ByteString start, @Nullable ByteString end) {

    public static final KeyRange ALL = new KeyRange(ByteString.EMPTY, null);

    private static final ByteString ZERO_BYTE = ByteString.copyFrom(new byte[1]);

    public static KeyRange from(ByteString start) {
        return new KeyRange(start, null);
    }

    /** What remains of this range once a scan has passed the key. */
    public KeyRange beyond(ByteString key, KvStore.Order order) {
        return order == KvStore.Order.ASCENDING ? new KeyRange(key.concat(ZERO_BYTE), end) : new KeyRange(start, key);
    }

    boolean isEmpty() {
        return end != null && KvStore.KEY_ORDER.compare(start, end) >= 0;
    }

    KeyRange under(ByteString prefix) {
        return new KeyRange(prefix.concat(start), end == null ? endOf(prefix) : prefix.concat(end));
    }

    /** The lowest key that is above all keys with the prefix, if there is one. */
    private static @Nullable ByteString endOf(ByteString prefix) {
        byte[] bytes = prefix.toByteArray();
        for (int last = bytes.length - 1; last >= 0; last--) {
            if (bytes[last] != (byte) 0xFF) {
                bytes[last]++;
                return ByteString.copyFrom(bytes, 0, last + 1);
            }
        }
        return null;
    }
}
