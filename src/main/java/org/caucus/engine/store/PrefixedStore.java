package org.caucus.engine.store;

import com.google.protobuf.ByteString;
import java.util.Optional;

/** The part of a store whose keys share a prefix, with that prefix hidden. */
record PrefixedStore(KvStore parent, ByteString prefix) implements KvStore {

    @Override
    public Optional<ByteString> get(ByteString key) {
        return parent.get(prefix.concat(key));
    }

    @Override
    public void set(ByteString key, ByteString value) {
        parent.set(prefix.concat(key), value);
    }

    @Override
    public void delete(ByteString key) {
        parent.delete(prefix.concat(key));
    }

    @Override
    public Optional<Entry> first(KeyRange range, Order order) {
        return parent.first(range.under(prefix), order)
                .map(entry -> new Entry(entry.key().substring(prefix.size()), entry.value()));
    }
}
