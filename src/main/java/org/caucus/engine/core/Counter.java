package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.store.KvStore;

/** A stored number that only grows. */
public record Counter(String moduleName, ByteString key) {

    /** The count before this call, from 0. */
    public long take(Context context) {
        KvStore store = context.store(moduleName);
        long count = store.get(key).map(Bytes::readBigEndian).orElse(0L);
        store.set(key, Bytes.bigEndian(count + 1));
        return count;
    }
}
