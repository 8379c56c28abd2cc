package org.caucus.wallet.network;

import java.util.List;
import org.caucus.chain.Chain;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.BlockInfo;

/** Where a {@link Node} gets its answers: from a chain, or from what a chain said before. */
public interface Source {

    BlockInfo latest();

    List<QueryResult> answer(List<Query> queries);

    static Source of(Chain chain) {
        return new Source() {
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
