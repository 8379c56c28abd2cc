package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/** Writes for people, or with {@code --json} one value for programs while the words for people go to standard error. */
final class Printer {

    private final Terminal terminal;
    private final GlobalOptions options;
    private final List<String> said = new ArrayList<>();

    Printer(Terminal terminal, GlobalOptions options) {
        this.terminal = terminal;
        this.options = options;
    }

    /** The command's result: the value with {@code --json}, and otherwise what the text prints. */
    void result(Object value, Runnable text) {
        if (options.json) {
            terminal.out().println(Json.pretty(value));
        } else {
            text.run();
        }
        terminal.out().flush();
    }

    void result(Object value, String line) {
        result(value, () -> say(line));
    }

    void say(String text) {
        PrintWriter words = options.json ? terminal.err() : terminal.out();
        words.println(SafeText.block(text));
        words.flush();
        said.add(text);
    }

    /** Puts what was said before the user's eyes, so that nobody confirms a review that went into a file. */
    void repeatIfUnseen() {
        if (!options.json && terminal.hidesOutput()) {
            said.forEach(text -> terminal.err().println(SafeText.block(text)));
        }
        said.clear();
    }

    /** Aligns the columns. */
    void table(String indent, List<List<String>> rows) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        int[] widths = IntStream.range(0, columns)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            String line = IntStream.range(0, columns)
                    .mapToObj(column -> row.get(column)
                            + " ".repeat(widths[column] - row.get(column).length()))
                    .collect(joining("  "));
            say(indent + line.stripTrailing());
        }
    }

    /** A table with a row for each item, or else the sentence for none. */
    <T> void list(List<T> items, Function<T, List<String>> row, String ifNone) {
        if (items.isEmpty()) {
            say(ifNone);
        }
        table("", items.stream().map(row).toList());
    }

    void facts(String indent, List<Fact> facts) {
        table(
                indent,
                facts.stream().map(fact -> List.of(fact.name(), fact.value())).toList());
    }

    ReviewPrinter review() {
        return new ReviewPrinter(this);
    }

    void notes(String indent, List<Note> notes) {
        notes.forEach(
                note -> say(indent + (note.level() == Note.Level.WARNING ? "WARNING: " : "Note: ") + note.text()));
    }
}
