package org.caucus.engine.sqlite;

import com.google.protobuf.InvalidProtocolBufferException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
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

    private final Database database;

    public TxIndex(Database database) {
        this.database = database;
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
        for (int position = 0; position < result.events().size(); position++) {
            Event event = result.events().get(position);
            for (Event.Attribute attribute : event.attributes()) {
                database.update(
                        "INSERT OR IGNORE INTO event (key, value, height, position) VALUES (?, ?, ?, ?)",
                        event.type() + "." + attribute.key(),
                        attribute.value(),
                        result.height(),
                        position);
            }
        }
    }

    public Optional<TxResult> byHash(TxHash hash) {
        return database.selectOne(SELECT + "hash = ?", this::result, hash.bytes());
    }

    public Optional<TxResult> atHeight(long height) {
        return database.selectOne(SELECT + "height = ?", this::result, height);
    }

    public TxPage search(TxSearch search) {
        SearchClause clause = new SearchClause(search.conditions());
        long total = database.selectOne(
                        "SELECT count(*) FROM tx WHERE " + clause.sql(), row -> row.getLong(1), clause.parameters())
                .orElseThrow();
        String page = (search.newestFirst() ? " ORDER BY height DESC" : " ORDER BY height") + " LIMIT ? OFFSET ?";
        long skipped = (long) (search.page() - 1) * search.pageSize();
        return new TxPage(
                database.select(
                        SELECT + clause.sql() + page, this::result, clause.parameters(search.pageSize(), skipped)),
                total);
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
