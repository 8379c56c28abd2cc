package org.caucus.engine.sqlite;

import com.google.protobuf.InvalidProtocolBufferException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.Condition;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxPage;
import org.caucus.chain.TxResult;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.proto.abci.ExecTxResult;

/** Past transactions, found by hash, by height or by their events. */
public final class TxIndex {

    private static final String SELECT = "SELECT height, bytes, result FROM tx WHERE ";

    private static final int BLOCKS_INDEXED_AT_ONCE = 256;

    private final Database database;
    private final EventIndex events;

    public TxIndex(Database database) {
        this.database = database;
        this.events = new EventIndex(database);
    }

    public void add(TxResult result) {
        ExecTxResult stored = ExecTxResult.newBuilder()
                .setCode(result.outcome().code())
                .setCodespace(result.outcome().codespace())
                .setLog(result.outcome().log())
                .setData(result.data())
                .setGasWanted(result.gasWanted())
                .setGasUsed(result.gasUsed())
                .addAllEvents(result.events().stream().map(Event::toProto).toList())
                .build();
        database.update(
                "INSERT INTO tx (height, hash, bytes, result) VALUES (?, ?, ?, ?)",
                result.height(),
                result.hash().bytes(),
                result.transaction(),
                stored.toByteString());
        if (result.height() - events.height() >= BLOCKS_INDEXED_AT_ONCE) {
            catchUp();
        }
    }

    /** Whether a search would miss some of the transactions. */
    public boolean isBehind() {
        return after(events.height()).isPresent();
    }

    public void catchUp() {
        events.enter(Stream.iterate(
                        after(events.height()),
                        Optional::isPresent,
                        last -> after(last.orElseThrow().height()))
                .map(Optional::orElseThrow));
    }

    public Optional<TxResult> byHash(TxHash hash) {
        return database.selectOne(SELECT + "hash = ?", this::result, hash.bytes());
    }

    public Optional<TxResult> atHeight(long height) {
        return database.selectOne(SELECT + "height = ?", this::result, height);
    }

    /** Searches as far as the index has {@link #catchUp caught up}. */
    public TxPage search(TxSearch search) {
        String order = search.newestFirst() ? " ORDER BY height DESC" : " ORDER BY height";
        String page = order + " LIMIT ? OFFSET ?";
        long skipped = (long) (search.page() - 1) * search.pageSize();
        Optional<Condition> sole = SearchClause.soleValue(search.conditions());
        if (sole.isPresent()) {
            // The usual search, which the index answers without a look at the matches beyond the page.
            String key = sole.get().key();
            String value = sole.get().operand();
            String heights = "SELECT DISTINCT height FROM event WHERE key = ? AND value = ?" + page;
            return new TxPage(
                    database.select(
                            SELECT + "height IN (" + heights + ")" + order,
                            this::result,
                            key,
                            value,
                            search.pageSize(),
                            skipped),
                    events.count(key, value));
        }
        SearchClause clause = new SearchClause(search.conditions());
        return new TxPage(
                database.select(
                        SELECT + clause.sql() + page, this::result, clause.parameters(search.pageSize(), skipped)),
                database.selectOne(
                                "SELECT count(*) FROM tx WHERE " + clause.sql(),
                                row -> row.getLong(1),
                                clause.parameters())
                        .orElseThrow());
    }

    private Optional<TxResult> after(long height) {
        return database.selectOne(SELECT + "height > ? ORDER BY height LIMIT 1", this::result, height);
    }

    private TxResult result(ResultSet row) throws SQLException {
        try {
            ExecTxResult stored = ExecTxResult.parseFrom(Database.bytes(row, "result"));
            return new TxResult(
                    Database.bytes(row, "bytes"),
                    row.getLong("height"),
                    0,
                    new Outcome(stored.getCode(), stored.getCodespace(), stored.getLog()),
                    stored.getData(),
                    stored.getGasWanted(),
                    stored.getGasUsed(),
                    stored.getEventsList().stream().map(Event::fromProto).toList());
        } catch (InvalidProtocolBufferException e) {
            throw database.damaged();
        }
    }
}
