package org.caucus.engine.store;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Changes held in memory over another store, which sees none of them until {@link #commit}. */
public final class Overlay implements KvStore {

    private final KvStore parent;

    /** An empty value marks a deletion. */
    private final NavigableMap<ByteString, Optional<ByteString>> changes = new TreeMap<>(KEY_ORDER);

    public Overlay(KvStore parent) {
        this.parent = parent;
    }

    @Override
    public Optional<ByteString> get(ByteString key) {
        Optional<ByteString> changed = changes.get(key);
        return changed == null ? parent.get(key) : changed;
    }

    @Override
    public void set(ByteString key, ByteString value) {
        changes.put(key, Optional.of(value));
    }

    @Override
    public void delete(ByteString key) {
        changes.put(key, Optional.empty());
    }

    @Override
    public Optional<Entry> first(KeyRange range, Order order) {
        if (range.isEmpty()) {
            return Optional.empty();
        }
        Optional<Entry> inherited = parent.first(range, order);
        Comparator<ByteString> sooner = order == Order.ASCENDING ? KEY_ORDER : KEY_ORDER.reversed();
        for (Map.Entry<ByteString, Optional<ByteString>> change :
                changesIn(range, order).entrySet()) {
            ByteString key = change.getKey();
            if (inherited.isPresent() && sooner.compare(inherited.get().key(), key) < 0) {
                break;
            }
            if (change.getValue().isPresent()) {
                return Optional.of(new Entry(key, change.getValue().get()));
            }
            if (inherited.isPresent() && inherited.get().key().equals(key)) {
                inherited = parent.first(range.beyond(key, order), order);
            }
        }
        return inherited;
    }

    public void commit() {
        changes.forEach(
                (key, value) -> value.ifPresentOrElse(bytes -> parent.set(key, bytes), () -> parent.delete(key)));
        changes.clear();
    }

    private NavigableMap<ByteString, Optional<ByteString>> changesIn(KeyRange range, Order order) {
        NavigableMap<ByteString, Optional<ByteString>> within = range.end() == null
                ? changes.tailMap(range.start(), true)
                : changes.subMap(range.start(), true, range.end(), false);
        return order == Order.ASCENDING ? within : within.descendingMap();
    }
}
