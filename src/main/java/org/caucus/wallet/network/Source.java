package org.caucus.wallet.network;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.BlockInfo;

/** Where a {@link Node} gets its answers: from a chain, or from what a chain said before. */
public interface Source {

    BlockInfo latest();

    List<QueryResult> answer(List<Query> queries);

    /** When a block was made; nothing if the node does not have it. */
    Optional<Instant> timeOf(long height);

    /** An earlier answer that was {@link #settle settled} in that era, if this source remembers any. */
    default Optional<QueryResult> settled(Query query, String era) {
        return Optional.empty();
    }

    /** Says that the answer just given stays the same for as long as the era does. */
    default void settle(Query query, String era) {}

    static Source of(Chain chain) {
        // A block is large, and its time never changes.
        Map<Long, Instant> times = new ConcurrentHashMap<>();
        return new Source() {
            @Override
            public Optional<Instant> timeOf(long height) {
                try {
                    return Optional.ofNullable(times.get(height)).or(() -> {
                        Optional<Instant> time =
                                chain.block(height).map(block -> block.info().time());
                        time.ifPresent(known -> times.put(height, known));
                        return time;
                    });
                } catch (ChainException e) {
                    if (e.reason() == ChainException.Reason.DECLINED) {
                        return Optional.empty();
                    }
                    throw e;
                }
            }

            @Override
            public BlockInfo latest() {
                return chain.status().latest();
            }

            @Override
            public List<QueryResult> answer(List<Query> queries) {
                return chain.queryAll(queries);
            }
        };
    }
}
