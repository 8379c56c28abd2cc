package org.caucus.wallet.history;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Token;
import org.caucus.wallet.csv.CsvFile;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/**
 * What could be found of an account's past.
 *
 * @param entries the newest first
 * @param notes a warning for each reason to think that something is missing, and remarks
 * @param asOf the chain's latest block when the reading began
 * @param stopsShort whether older entries were left unread on purpose
 */
public record History(List<Entry> entries, List<Note> notes, BlockInfo asOf, boolean stopsShort) {

    private static final List<String> COLUMNS = List.of(
            "time",
            "height",
            "kind",
            "amount",
            "token",
            "base_units",
            "denom",
            "counterparty",
            "label",
            "proposal",
            "title",
            "vote",
            "tx_hash",
            "delivery");

    public History {
        entries = List.copyOf(entries);
        notes = List.copyOf(notes);
    }

    public List<String> gaps() {
        return notes.stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Note::text)
                .toList();
    }

    public boolean complete() {
        return gaps().isEmpty();
    }

    public String summary() {
        return "%d %s as of block %d. %s"
                .formatted(
                        entries.size(),
                        entries.size() == 1 ? "entry" : "entries",
                        asOf.height(),
                        complete()
                                ? "They add up to the account's balances."
                                : stopsShort ? "They are the newest." : "This history is incomplete.");
    }

    /** Each gap is a row at the top, so that the file cannot pass for complete once it is handed on. */
    public void exportTo(Path file) {
        CsvFile.write(
                file,
                COLUMNS,
                Stream.concat(
                                gaps().stream().map(History::row),
                                entries.stream().map(History::row))
                        .toList());
    }

    private static List<String> row(String gap) {
        Map<String, String> cells = Map.of("kind", "incomplete", "title", gap);
        return COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    private static List<String> row(Entry entry) {
        Deed deed = entry.deed();
        return List.of(
                text(entry.time().map(time -> time.truncatedTo(ChronoUnit.SECONDS))),
                Long.toString(entry.height()),
                Phrases.lower(deed.kind()),
                text(entry.token().map(token -> token.plain(deed.change()))),
                text(entry.token().map(Token::symbol)),
                text(entry.token().map(token -> deed.change())),
                text(entry.token().map(Token::denom)),
                text(deed.party()),
                entry.label(),
                text(deed.proposal()),
                entry.title(),
                text(entry.vote().map(Phrases::lower)),
                entry.hash().toString(),
                text(entry.delivery().map(Delivery::code)));
    }

    private static String text(Optional<?> value) {
        return value.map(Object::toString).orElse("");
    }
}
