package org.caucus.engine.sqlite;

import java.nio.file.Path;
import java.util.List;
import org.caucus.chain.ChainException;

/** The tables, as a list of steps. The file's {@code user_version} counts the steps that it has had. */
final class Schema {

    /** A released step never changes: add one. */
    private static final List<List<String>> STEPS = List.of(
            List.of(
                    "CREATE TABLE state (key BLOB PRIMARY KEY, value BLOB NOT NULL) WITHOUT ROWID",
                    "CREATE TABLE head (id INTEGER PRIMARY KEY CHECK (id = 1), height INTEGER NOT NULL,"
                            + " time INTEGER NOT NULL, clock_offset INTEGER NOT NULL)",
                    "CREATE TABLE block (height INTEGER PRIMARY KEY, time INTEGER NOT NULL)",
                    "CREATE TABLE tx (height INTEGER PRIMARY KEY, hash BLOB NOT NULL UNIQUE, bytes BLOB NOT NULL,"
                            + " result BLOB NOT NULL)",
                    "CREATE TABLE event (key TEXT NOT NULL, value TEXT NOT NULL, height INTEGER NOT NULL,"
                            + " position INTEGER NOT NULL, PRIMARY KEY (key, value, height, position)) WITHOUT ROWID"),
            List.of(
                    "CREATE TABLE indexed (id INTEGER PRIMARY KEY CHECK (id = 1), height INTEGER NOT NULL)",
                    "INSERT INTO indexed (id, height) SELECT 1, coalesce(max(height), 0) FROM tx",
                    "CREATE TABLE event_count (key TEXT NOT NULL, value TEXT NOT NULL, transactions INTEGER NOT NULL,"
                            + " PRIMARY KEY (key, value)) WITHOUT ROWID",
                    "INSERT INTO event_count SELECT key, value, count(DISTINCT height) FROM event GROUP BY key, value"));

    private Schema() {}

    static void upgrade(Database database, Path file) {
        if (database.read(() -> version(database, file)) == STEPS.size()) {
            return;
        }
        database.write(() -> {
            // Asked again, since another process may have been quicker.
            STEPS.stream().skip(version(database, file)).flatMap(List::stream).forEach(database::update);
            database.update("PRAGMA user_version = " + STEPS.size());
            return STEPS.size();
        });
    }

    private static int version(Database database, Path file) {
        int version =
                database.selectOne("PRAGMA user_version", row -> row.getInt(1)).orElseThrow();
        if (version > STEPS.size()) {
            throw new ChainException(
                    "The sandbox file " + file + " was made by a newer Caucus. Update Caucus to open it.");
        }
        return version;
    }
}
