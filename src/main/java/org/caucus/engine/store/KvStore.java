package org.caucus.engine.store;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A map of byte strings, ordered by unsigned comparison of the keys. */
public interface KvStore {

    Comparator<ByteString> KEY_ORDER = ByteString.unsignedLexicographicalComparator();

    enum Order {
        ASCENDING,
        DESCENDING
    }

    record Entry(ByteString key, ByteString value) {}

    Optional<ByteString> get(ByteString key);

    void set(ByteString key, ByteString value);

    void delete(ByteString key);

    /** The lowest entry of the range, or in descending order the highest. */
    Optional<Entry> first(KeyRange range, Order order);

    /** Seeks each entry as it is asked for. No cursor stays open, so the store may be written meanwhile. */
    default Stream<Entry> scan(KeyRange range, Order order) {
        return Stream.iterate(
                        first(range, order),
                        Optional::isPresent,
                        last -> first(range.beyond(last.orElseThrow().key(), order), order))
                .map(Optional::orElseThrow);
    }

    default KvStore prefixed(ByteString prefix) {
        return new PrefixedStore(this, prefix);
    }
}
