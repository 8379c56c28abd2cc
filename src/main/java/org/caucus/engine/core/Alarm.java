package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/**
 * A kind of work that a module wants done once the chain reaches some time. It stands in for the SDK's end blockers: as
 * all alarms wait in one queue, any number of empty blocks costs one look at its head.
 *
 * @param name is stored, so it never changes
 */
public record Alarm(String name) {

    private static final String STORE = "alarm";

    record Due(Alarm alarm, ByteString subject) {}

    /** Setting it again for the same time and subject changes nothing. */
    public void set(Context context, Instant time, ByteString subject) {
        context.store(STORE).set(key(time, subject), Bytes.utf8(name));
    }

    public void cancel(Context context, Instant time, ByteString subject) {
        context.store(STORE).delete(key(time, subject));
    }

    /** Takes the earliest alarm out of the queue, if its time has come. */
    static Optional<Due> takeDue(Context context) {
        KvStore queue = context.store(STORE);
        KeyRange untilNow = new KeyRange(
                ByteString.EMPTY, Bytes.bigEndian(context.block().time().toEpochMilli() + 1));
        return queue.first(untilNow, KvStore.Order.ASCENDING).map(entry -> {
            queue.delete(entry.key());
            ByteString subject = entry.key()
                    .substring(Long.BYTES, entry.key().size() - entry.value().size());
            return new Due(new Alarm(entry.value().toStringUtf8()), subject);
        });
    }

    private ByteString key(Instant time, ByteString subject) {
        return Bytes.join(Bytes.bigEndian(time.toEpochMilli()), subject, Bytes.utf8(name));
    }
}
