package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/** A contract's storage and iterators during one call. */
final class StorageImports {

    private static final int KEY_BYTES = 64 * 1024;
    private static final int VALUE_BYTES = 128 * 1024;
    private static final int ASCENDING = 1;
    private static final int DESCENDING = 2;

    /** Each holds its bounds, which may be large. */
    private static final int ITERATORS = 1_000;

    private record Cursor(KeyRange rest, KvStore.Order order) {}

    private final KvStore storage;
    private final boolean writable;
    private final Regions regions;
    private final List<Cursor> cursors = new ArrayList<>();

    StorageImports(KvStore storage, boolean writable, Regions regions) {
        this.storage = storage;
        this.writable = writable;
        this.regions = regions;
    }

    long read(long key) {
        return storage.get(regions.read(key, KEY_BYTES)).map(regions::give).orElse(0L);
    }

    void write(long key, long value) {
        requireWritable();
        storage.set(bounded("Key", key, KEY_BYTES), bounded("Value", value, VALUE_BYTES));
    }

    void remove(long key) {
        requireWritable();
        storage.delete(held(regions.read(key, KEY_BYTES)));
    }

    /** Gives the iterator's number, from 1. */
    long scan(long start, long end, long order) {
        if (order != ASCENDING && order != DESCENDING) {
            throw new Trap("Got an invalid value for iteration order: " + order);
        }
        if (cursors.size() == ITERATORS) {
            throw new Trap("Reached iterator limit (" + ITERATORS + ")");
        }
        KeyRange range = new KeyRange(
                regions.readIfAny(start, KEY_BYTES).map(this::held).orElse(ByteString.EMPTY),
                regions.readIfAny(end, KEY_BYTES).map(this::held).orElse(null));
        cursors.add(new Cursor(range, order == ASCENDING ? KvStore.Order.ASCENDING : KvStore.Order.DESCENDING));
        return cursors.size();
    }

    /** An empty key marks the end. */
    long next(long iterator) {
        KvStore.Entry entry = advance(iterator).orElse(new KvStore.Entry(ByteString.EMPTY, ByteString.EMPTY));
        return regions.give(Regions.joined(entry.key(), entry.value()));
    }

    long nextKey(long iterator) {
        return advance(iterator).map(entry -> regions.give(entry.key())).orElse(0L);
    }

    long nextValue(long iterator) {
        return advance(iterator).map(entry -> regions.give(entry.value())).orElse(0L);
    }

    private Optional<KvStore.Entry> advance(long iterator) {
        if (iterator < 1 || iterator > cursors.size()) {
            throw new Trap("Iterator with ID " + iterator + " does not exist");
        }
        int index = (int) iterator - 1;
        Cursor cursor = cursors.get(index);
        Optional<KvStore.Entry> entry = storage.first(cursor.rest(), cursor.order());
        entry.ifPresent(found ->
                cursors.set(index, new Cursor(cursor.rest().beyond(found.key(), cursor.order()), cursor.order())));
        return entry;
    }

    private ByteString bounded(String what, long pointer, int limit) {
        long length = regions.lengthAt(pointer);
        if (length > limit) {
            throw new Trap(
                    "%s too big. Tried to write %d bytes to storage, limit is %d.".formatted(what, length, limit));
        }
        return regions.read(pointer, limit);
    }

    /** Such a key stays on the heap, and the store charges nothing for its length. */
    private ByteString held(ByteString key) {
        regions.gas().consume(GasMeter.PER_HELD_KEY_BYTE * key.size(), "key");
        return key;
    }

    private void requireWritable() {
        if (!writable) {
            throw new Trap("Must not call a writing storage function in this context.");
        }
    }
}
