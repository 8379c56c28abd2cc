package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainStatus;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/**
 * A chain whose answers to queries, and whose transactions' events, pass through a function.
 *
 * @param lie is given a name for the question and the true answer
 */
record LyingChain(Chain honest, BiFunction<String, ByteString, ByteString> lie) implements Chain {

    private record Events(List<Event> events) {}

    @Override
    public QueryResult query(Query query) {
        QueryResult result = honest.query(query);
        return result.outcome().isOk()
                ? new QueryResult(
                        Outcome.OK, lie.apply(name(query.path(), query.data()), result.value()), result.height())
                : result;
    }

    @Override
    public Optional<TxResult> transaction(TxHash hash) {
        return honest.transaction(hash).map(this::retold);
    }

    @Override
    public TxPage search(TxSearch search) {
        TxPage page = honest.search(search);
        return new TxPage(page.transactions().stream().map(this::retold).toList(), page.total());
    }

    private TxResult retold(TxResult tx) {
        ByteString told = lie.apply(name("tx", tx.transaction()), Json.write(new Events(tx.events())));
        try {
            return new TxResult(
                    tx.transaction(),
                    tx.height(),
                    tx.index(),
                    tx.outcome(),
                    tx.data(),
                    tx.gasWanted(),
                    tx.gasUsed(),
                    Json.STRICT.read(told, Events.class).events());
        } catch (JsonException noEvents) {
            return tx;
        }
    }

    private static String name(String kind, ByteString subject) {
        return kind.replaceFirst(".*/", "") + "-"
                + Bytes.hex(Bytes.sha256(subject).substring(0, 4));
    }

    @Override
    public ChainStatus status() {
        return honest.status();
    }

    @Override
    public Outcome broadcast(ByteString transaction) {
        return honest.broadcast(transaction);
    }

    @Override
    public Optional<Block> block(long height) {
        return honest.block(height);
    }

    @Override
    public List<TxResult> results(Block block) {
        return honest.results(block);
    }
}
