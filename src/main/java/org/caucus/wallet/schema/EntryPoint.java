package org.caucus.wallet.schema;

import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.wallet.words.Phrases;

/** The ways in which a user gives a contract a message. */
public enum EntryPoint {
    INSTANTIATE("instantiate|init"),
    EXECUTE("execute|exec|handle"),
    QUERY("query"),
    MIGRATE("migrate");

    private final String spellings;

    EntryPoint(String spellings) {
        this.spellings = spellings;
    }

    /** Recognises a type such as {@code Cw20ExecuteMsg} or {@code QueryMsg_for_Empty}, or a file such as {@code query.json}. */
    static Optional<EntryPoint> suggestedBy(String name) {
        return Stream.of(values())
                .filter(entry ->
                        name.matches("(?i)(.*(%1$s)_?msg(_for_.*|\\.json)?|(%1$s)\\.json)".formatted(entry.spellings)))
                .findFirst();
    }

    /** Its key in a schema file. */
    public String word() {
        return Phrases.lower(this);
    }
}
