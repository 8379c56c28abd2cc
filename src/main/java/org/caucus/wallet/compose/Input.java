package org.caucus.wallet.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.words.Phrases;

/**
 * Something that a kind of action asks for.
 *
 * @param name what drafts and the command line call it
 * @param hint what to type, in a few words
 * @param reader throws a {@link BadValueException} where the text is wrong, and never asks the chain
 */
public record Input<T>(String name, String label, String hint, Look look, BiFunction<String, Form, T> reader) {

    /** One line, read without the space around it. */
    public static <T> Input<T> text(String name, String label, String hint, Function<String, T> reader) {
        return new Input<>(name, label, hint, Look.Plain.TEXT, (text, form) -> reader.apply(text.strip()));
    }

    public static Input<Address> address(String name, String label) {
        return new Input<>(
                name,
                label,
                "An address or a name",
                Look.Plain.ADDRESS,
                (text, form) -> form.context().address(text));
    }

    public static Input<Boolean> check(String name, String label, String hint) {
        return new Input<>(name, label, hint, Look.Plain.CHECK, (text, form) -> switch (text.strip()
                .toLowerCase(Locale.ROOT)) {
            case "yes" -> true;
            case "no", "" -> false;
            default -> throw new BadValueException("Write yes or no.");
        });
    }

    /** The text of a {@link #check}. */
    public static String checked(boolean yes) {
        return yes ? "yes" : "no";
    }

    /** One of a few constants, none of which is chosen for the user. */
    public static <E extends Enum<E>> Input<E> oneOf(String name, String label, List<E> constants) {
        List<String> words = constants.stream().map(Phrases::lower).toList();
        List<Look.Option> options = words.stream()
                .map(word -> new Look.Option(word, Phrases.capitalised(word.replace('-', ' '))))
                .toList();
        String hint = "One of " + Phrases.list(words);
        return new Input<>(name, label, hint, new Look.Choice(context -> options), (text, form) -> {
            int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
            if (index < 0) {
                throw new BadValueException("Choose one of " + Phrases.list(words) + ".");
            }
            return constants.get(index);
        });
    }

    /** An item on each line that is not blank. An error names its line. */
    public static <T> Input<List<T>> lines(
            String name, String label, String hint, BiFunction<String, Context, T> item) {
        return new Input<>(name, label, hint, Look.Plain.LINES, (text, form) -> {
            List<String> lines = text.lines().toList();
            List<T> items = new ArrayList<>();
            for (int index = 0; index < lines.size(); index++) {
                try {
                    if (!lines.get(index).isBlank()) {
                        items.add(item.apply(lines.get(index).strip(), form.context()));
                    }
                } catch (BadValueException e) {
                    throw new BadValueException("Line " + (index + 1) + ": " + e.getMessage());
                }
            }
            return items;
        });
    }

    /** This input, which must not be left empty. */
    public Input<T> required(String complaint) {
        return new Input<>(name, label, hint, look, (text, form) -> {
            if (text.isBlank()) {
                throw new BadValueException(complaint);
            }
            return reader.apply(text, form);
        });
    }

    /** This input, whose text is picked from a list. */
    public Input<T> among(Function<Context, List<Look.Option>> options) {
        return new Input<>(name, label, hint, new Look.Choice(options), reader);
    }
}
