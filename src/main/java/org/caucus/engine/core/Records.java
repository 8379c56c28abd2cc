package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.cw.StorageKeys;

/** Protobuf messages of one type that a module stores, in the order of their keys. */
public record Records<M extends Message>(String moduleName, ByteString prefix, Parser<M> parser) {

    public record Page<M>(List<M> items, PageResponse pagination) {}

    public Records(String moduleName, String name, Parser<M> parser) {
        this(moduleName, Bytes.utf8(name + "/"), parser);
    }

    /** For keys of several parts: the records that share the next one. */
    public Records<M> under(ByteString part) {
        return new Records<>(moduleName, prefix.concat(StorageKeys.prefix(part)), parser);
    }

    public Optional<M> find(Context context, ByteString key) {
        return store(context).get(key).map(this::parse);
    }

    public void save(Context context, ByteString key, M record) {
        store(context).set(key, record.toByteString());
    }

    public void delete(Context context, ByteString key) {
        store(context).delete(key);
    }

    public Stream<M> all(Context context) {
        return entries(context).map(entry -> parse(entry.value()));
    }

    /** Deletes them all, and says what they were. */
    public List<M> drain(Context context) {
        List<KvStore.Entry> entries = entries(context).toList();
        entries.forEach(entry -> delete(context, entry.key()));
        return entries.stream().map(entry -> parse(entry.value())).toList();
    }

    public Page<M> page(Context context, PageRequest request) {
        return page(context, request, record -> true);
    }

    public Page<M> page(Context context, PageRequest request, Predicate<M> wanted) {
        StorePage page = StorePage.of(store(context), request, entry -> wanted.test(parse(entry.value())));
        return new Page<>(
                page.entries().stream().map(entry -> parse(entry.value())).toList(), page.pagination());
    }

    /** A page of what the function makes of each key and its record. */
    public <R> Page<R> rows(Context context, PageRequest request, BiFunction<ByteString, M, R> row) {
        StorePage page = StorePage.of(store(context), request);
        return new Page<>(
                page.entries().stream()
                        .map(entry -> row.apply(entry.key(), parse(entry.value())))
                        .toList(),
                page.pagination());
    }

    private Stream<KvStore.Entry> entries(Context context) {
        return store(context).scan(KeyRange.ALL, KvStore.Order.ASCENDING);
    }

    private M parse(ByteString bytes) {
        return Protobuf.parse(parser, bytes);
    }

    private KvStore store(Context context) {
        return context.store(moduleName).prefixed(prefix);
    }
}
