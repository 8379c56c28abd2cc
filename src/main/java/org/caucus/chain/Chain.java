package org.caucus.chain;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.light.SignedHeader;
import org.caucus.cosmos.proto.light.ValidatorSet;

/**
 * A chain, seen as through one CometBFT node. Calls block, and any thread may make them.
 *
 * <p>A refusal by the chain is a result. A {@link ChainException} means that the chain could not be asked.
 */
public interface Chain {

    ChainStatus status();

    QueryResult query(Query query);

    /** The results in the order of the queries. A remote chain asks them in batches. */
    default List<QueryResult> queryAll(List<Query> queries) {
        return queries.stream().map(this::query).toList();
    }

    /** Offers a signed {@code TxRaw}. Acceptance says that it will be tried, not that it succeeds. */
    Outcome broadcast(ByteString transaction);

    /** The transaction, once it is in a block. */
    Optional<TxResult> transaction(TxHash hash);

    TxPage search(TxSearch search);

    /** The block, unless the height is yet to come. */
    Optional<Block> block(long height);

    /** What came of each of a block's transactions. A node can tell this even if it keeps no index. */
    List<TxResult> results(Block block);

    /** A header with its validators' signatures. Nothing if the height is yet to come, or the chain has no validators that sign. */
    default Optional<SignedHeader> signedHeader(long height) {
        return Optional.empty();
    }

    /** Those who sign at a height that has come, in the order of their signatures. */
    default Optional<ValidatorSet> validators(long height) {
        return Optional.empty();
    }
}
