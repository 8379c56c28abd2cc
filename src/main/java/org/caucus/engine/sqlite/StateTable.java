package org.caucus.engine.sqlite;

import com.google.protobuf.ByteString;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/** The committed state of the chain. */
public final class StateTable implements KvStore {

    private final Database database;

    public StateTable(Database database) {
        this.database = database;
    }

    @Override
    public Optional<ByteString> get(ByteString key) {
        return database.selectOne("SELECT value FROM state WHERE key = ?", row -> Database.bytes(row, "value"), key);
    }

    @Override
    public void set(ByteString key, ByteString value) {
        database.update("INSERT OR REPLACE INTO state (key, value) VALUES (?, ?)", key, value);
    }

    @Override
    public void delete(ByteString key) {
        database.update("DELETE FROM state WHERE key = ?", key);
    }

    @Override
    public Optional<Entry> first(KeyRange range, Order order) {
        String select = "SELECT key, value FROM state WHERE key >= ?";
        String firstOnly = order == Order.ASCENDING ? " ORDER BY key LIMIT 1" : " ORDER BY key DESC LIMIT 1";
        return range.end() == null
                ? database.selectOne(select + firstOnly, StateTable::entry, range.start())
                : database.selectOne(
                        select + " AND key < ?" + firstOnly, StateTable::entry, range.start(), range.end());
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(Database.bytes(row, "key"), Database.bytes(row, "value"));
    }
}
