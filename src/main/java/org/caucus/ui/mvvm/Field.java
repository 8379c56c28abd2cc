package org.caucus.ui.mvvm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.BadValueException;
import org.caucus.keys.KeyException;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;

/** A text input and what it means. Its error is kept back until the user has left it or tried to go on. */
public final class Field<T> {

    /** One that may be left blank. */
    public static <T> Field<Optional<T>> optional(String initial, Function<String, T> parser) {
        return new Field<>(
                initial, typed -> typed.isBlank() ? Optional.empty() : Optional.of(parser.apply(typed.strip())));
    }

    /** What a form says in its foot, as the fields that say more may be out of sight. */
    public static final String SOME_ARE_MARKED = "Correct what is marked, and try again.";

    private record Reading<T>(Optional<T> value, String error) {}

    private final StringProperty text;
    private final BooleanProperty revealed = new SimpleBooleanProperty();
    private final ObjectBinding<Reading<T>> reading;
    private final StringBinding error;

    /**
     * Creates a field.
     *
     * @param parser throws, with a sentence for the user, where the text is wrong
     * @param dependencies what else the parser looks at
     */
    public Field(String initial, Function<String, T> parser, Observable... dependencies) {
        this.text = new SimpleStringProperty(initial);
        Observable[] inputs =
                Stream.concat(Stream.of(text), Stream.of(dependencies)).toArray(Observable[]::new);
        this.reading = Bindings.createObjectBinding(() -> read(parser, text.get()), inputs);
        this.error = Bindings.createStringBinding(
                () -> revealed.get() ? reading.get().error() : "", revealed, reading);
    }

    /** A field for text that is kept as typed, but for space at its ends, if the check does not throw. */
    public static Field<String> checked(Consumer<String> check) {
        return new Field<>("", typed -> {
            check.accept(typed.strip());
            return typed.strip();
        });
    }

    public static Field<String> required(String complaint) {
        return new Field<>("", typed -> {
            if (typed.isBlank()) {
                throw new BadValueException(complaint);
            }
            return typed;
        });
    }

    /** Shows the errors of all the fields, and says whether there are none. */
    public static boolean allValid(Field<?>... fields) {
        Stream.of(fields).forEach(Field::reveal);
        return Stream.of(fields).allMatch(field -> field.value().isPresent());
    }

    public boolean isBlank() {
        return text.get().isBlank();
    }

    public StringProperty text() {
        return text;
    }

    /** Fires whenever the meaning may have changed. */
    public ObservableValue<?> meaning() {
        return reading;
    }

    public Optional<T> value() {
        return reading.get().value();
    }

    /** The value of a field that is known to be valid. */
    public T get() {
        return value().orElseThrow();
    }

    /** The error to show, or empty. */
    public StringBinding error() {
        return error;
    }

    public void reveal() {
        revealed.set(true);
    }

    public void reset() {
        revealed.set(false);
        text.set("");
    }

    private static <T> Reading<T> read(Function<String, T> parser, String text) {
        try {
            return new Reading<>(Optional.of(parser.apply(text)), "");
        } catch (BadValueException | KeyException | Refusal e) {
            return new Reading<>(Optional.empty(), Problem.of(e).message());
        }
    }
}
