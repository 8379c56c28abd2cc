package org.caucus.engine.store;

import com.google.protobuf.ByteString;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;

/** The plainest possible store: a sorted map of the keys in hexadecimal, which sorts as unsigned bytes do. */
public record MemoryStore(NavigableMap<String, ByteString> entries) implements KvStore {

    public MemoryStore() {
        this(new TreeMap<>());
    }

    @Override
    public Optional<ByteString> get(ByteString key) {
        return Optional.ofNullable(entries.get(Bytes.hex(key)));
    }

    @Override
    public void set(ByteString key, ByteString value) {
        entries.put(Bytes.hex(key), value);
    }

    @Override
    public void delete(ByteString key) {
        entries.remove(Bytes.hex(key));
    }

    @Override
    public Optional<Entry> first(KeyRange range, Order order) {
        return scan(range, order).findFirst();
    }

    @Override
    public Stream<Entry> scan(KeyRange range, Order order) {
        String start = Bytes.hex(range.start());
        return (order == Order.ASCENDING ? entries : entries.descendingMap())
                .entrySet().stream()
                        .filter(entry -> entry.getKey().compareTo(start) >= 0)
                        .filter(entry -> range.end() == null || entry.getKey().compareTo(Bytes.hex(range.end())) < 0)
                        .map(entry -> new Entry(Bytes.fromHex(entry.getKey()), entry.getValue()));
    }

    MemoryStore copy() {
        return new MemoryStore(new TreeMap<>(entries));
    }

    MemoryStore under(ByteString prefix) {
        MemoryStore part = new MemoryStore();
        scan(KeyRange.ALL, Order.ASCENDING)
                .filter(entry -> entry.key().startsWith(prefix))
                .forEach(entry -> part.set(entry.key().substring(prefix.size()), entry.value()));
        return part;
    }
}
