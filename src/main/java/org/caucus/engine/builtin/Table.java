package org.caucus.engine.builtin;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/** Stored values by key, in the keys' order. */
public final class Table<K, V> {

    public record Row<K, V>(K key, V value) {}

    private final String name;
    private final ByteString prefix;
    private final Key<K> keys;
    private final Class<V> type;

    public Table(String name, Key<K> keys, Class<V> type) {
        this(name, StorageKeys.prefix(Bytes.utf8(name)), keys, type);
    }

    private Table(String name, ByteString prefix, Key<K> keys, Class<V> type) {
        this.name = name;
        this.prefix = prefix;
        this.keys = keys;
        this.type = type;
    }

    /** For a table with keys of two parts: the rows that share the first. */
    public <P> Table<K, V> under(Key<P> firstKeys, P first) {
        return new Table<>(
                name, prefix.concat(StorageKeys.prefix(firstKeys.write().apply(first))), keys, type);
    }

    public Optional<V> find(Env env, K key) {
        return rows(env).get(keys.write().apply(key)).map(json -> Json.LENIENT.read(json, type));
    }

    public V load(Env env, K key) {
        return find(env, key).orElseThrow(() -> ContractError.notFound(key + " in " + name));
    }

    public void save(Env env, K key, V value) {
        rows(env).set(keys.write().apply(key), Json.write(value));
    }

    public void remove(Env env, K key) {
        rows(env).delete(keys.write().apply(key));
    }

    /** One page of the rows that come after the cursor in the given order. */
    public Stream<Row<K, V>> page(Env env, KvStore.Order order, @Nullable K cursor, @Nullable Uint64 limit) {
        return beyond(env, order, cursor).limit(Page.size(limit));
    }

    /** One page of the rows whose keys sort after the text, which need not be a key itself. */
    public Stream<Row<K, V>> pageAfterText(Env env, @Nullable String cursor, @Nullable Uint64 limit) {
        KeyRange range =
                cursor == null ? KeyRange.ALL : KeyRange.ALL.beyond(Bytes.utf8(cursor), KvStore.Order.ASCENDING);
        return rows(env).scan(range, KvStore.Order.ASCENDING).map(this::row).limit(Page.size(limit));
    }

    /** All rows that come after the cursor, in ascending order. */
    public Stream<Row<K, V>> after(Env env, @Nullable K cursor) {
        return beyond(env, KvStore.Order.ASCENDING, cursor);
    }

    public Stream<Row<K, V>> from(Env env, K lowest) {
        return rows(env)
                .scan(KeyRange.from(keys.write().apply(lowest)), KvStore.Order.ASCENDING)
                .map(this::row);
    }

    /** All rows that come before the cursor, the highest first. */
    public Stream<Row<K, V>> descending(Env env, @Nullable K cursor) {
        return beyond(env, KvStore.Order.DESCENDING, cursor);
    }

    private Stream<Row<K, V>> beyond(Env env, KvStore.Order order, @Nullable K cursor) {
        KeyRange range =
                cursor == null ? KeyRange.ALL : KeyRange.ALL.beyond(keys.write().apply(cursor), order);
        return rows(env).scan(range, order).map(this::row);
    }

    private Row<K, V> row(KvStore.Entry entry) {
        return new Row<>(keys.read().apply(entry.key()), Json.LENIENT.read(entry.value(), type));
    }

    private KvStore rows(Env env) {
        return env.storage().prefixed(prefix);
    }
}
