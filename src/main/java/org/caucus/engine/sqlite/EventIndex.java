package org.caucus.engine.sqlite;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Event;

/**
 * The heights at which each attribute of an event has had each value.
 *
 * <p>One transaction's events fall on some thirty pages of the file, and the next one's on nearly the same. So they are
 * entered for many transactions at once, and the index lags until a search needs it.
 */
final class EventIndex {

    private record Term(String key, String value) {}

    private final Database database;

    EventIndex(Database database) {
        this.database = database;
    }

    /** The height of the last transaction that has been entered. */
    long height() {
        return database.selectOne("SELECT height FROM indexed", row -> row.getLong(1))
                .orElseThrow(database::damaged);
    }

    /** Takes the transactions above {@link #height}, the oldest first. */
    void enter(Stream<TxResult> results) {
        Map<Term, Long> counts = new HashMap<>();
        results.forEach(result -> {
            enter(result).forEach(term -> counts.merge(term, 1L, Long::sum));
            database.update("UPDATE indexed SET height = ?", result.height());
        });
        counts.forEach((term, count) -> database.update(
                "INSERT INTO event_count (key, value, transactions) VALUES (?, ?, ?)"
                        + " ON CONFLICT DO UPDATE SET transactions = transactions + excluded.transactions",
                term.key(),
                term.value(),
                count));
    }

    /** How many transactions have an event with that attribute and value. */
    long count(String key, String value) {
        return database.selectOne(
                        "SELECT transactions FROM event_count WHERE key = ? AND value = ?",
                        row -> row.getLong(1),
                        key,
                        value)
                .orElse(0L);
    }

    private Set<Term> enter(TxResult result) {
        Set<Term> terms = new HashSet<>();
        for (int position = 0; position < result.events().size(); position++) {
            Event event = result.events().get(position);
            for (Event.Attribute attribute : event.attributes()) {
                Term term = new Term(event.type() + "." + attribute.key(), attribute.value());
                terms.add(term);
                database.update(
                        "INSERT OR IGNORE INTO event (key, value, height, position) VALUES (?, ?, ?, ?)",
                        term.key(),
                        term.value(),
                        result.height(),
                        position);
            }
        }
        return terms;
    }
}
