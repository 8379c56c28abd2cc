package org.caucus.engine.core;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.function.Predicate;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/** One page of a store, cut as the SDK's {@code PageRequest} asks. */
public record StorePage(List<KvStore.Entry> entries, PageResponse pagination) {

    private static final long DEFAULT_LIMIT = 100;

    public static StorePage of(KvStore store, PageRequest request) {
        return of(store, request, entry -> true);
    }

    /** A page of those entries that are wanted. */
    public static StorePage of(KvStore store, PageRequest request, Predicate<KvStore.Entry> wanted) {
        KvStore.Order order = request.getReverse() ? KvStore.Order.DESCENDING : KvStore.Order.ASCENDING;
        long limit = request.getLimit() == 0 ? DEFAULT_LIMIT : bounded(request.getLimit());
        List<KvStore.Entry> found = store.scan(rangeFrom(request.getKey(), order), order)
                .filter(wanted)
                .skip(bounded(request.getOffset()))
                .limit(limit + 1)
                .toList();
        PageResponse.Builder pagination = PageResponse.newBuilder();
        if (found.size() > limit) {
            pagination.setNextKey(found.get((int) limit).key());
        }
        if (request.getKey().isEmpty() && (request.getCountTotal() || request.getLimit() == 0)) {
            pagination.setTotal(store.scan(KeyRange.ALL, order).filter(wanted).count());
        }
        return new StorePage(found.stream().limit(limit).toList(), pagination.build());
    }

    private static KeyRange rangeFrom(ByteString key, KvStore.Order order) {
        if (key.isEmpty() || order == KvStore.Order.ASCENDING) {
            return KeyRange.from(key);
        }
        ByteString justAbove = KeyRange.ALL.beyond(key, KvStore.Order.ASCENDING).start();
        return new KeyRange(ByteString.EMPTY, justAbove);
    }

    private static long bounded(long unsigned) {
        return unsigned < 0 ? Integer.MAX_VALUE : Math.min(unsigned, Integer.MAX_VALUE);
    }
}
