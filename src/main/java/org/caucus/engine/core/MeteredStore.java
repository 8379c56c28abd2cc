package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/** A store that charges gas for each access and each byte. */
record MeteredStore(KvStore store, GasMeter gas) implements KvStore {

    @Override
    public Optional<ByteString> get(ByteString key) {
        Optional<ByteString> value = store.get(key);
        chargeRead(key.size() + value.map(ByteString::size).orElse(0));
        return value;
    }

    @Override
    public void set(ByteString key, ByteString value) {
        gas.consume(GasMeter.PER_WRITE + GasMeter.PER_WRITE_BYTE * (key.size() + value.size()), "write");
        store.set(key, value);
    }

    @Override
    public void delete(ByteString key) {
        gas.consume(GasMeter.PER_WRITE, "delete");
        store.delete(key);
    }

    @Override
    public Optional<Entry> first(KeyRange range, Order order) {
        Optional<Entry> entry = store.first(range, order);
        chargeRead(entry.map(found -> found.key().size() + found.value().size()).orElse(0));
        return entry;
    }

    private void chargeRead(int bytes) {
        gas.consume(GasMeter.PER_READ + GasMeter.PER_READ_BYTE * bytes, "read");
    }
}
