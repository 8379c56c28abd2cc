package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;

/** A stored number that only grows. */
public record Counter(String moduleName, ByteString key) {

    /** The count before this call, from 0. */
    public long take(Context context) {
        long count = peek(context);
        context.store(moduleName).set(key, Bytes.bigEndian(count + 1));
        return count;
    }

    public long peek(Context context) {
        return context.store(moduleName).get(key).map(Bytes::readBigEndian).orElse(0L);
    }
}
