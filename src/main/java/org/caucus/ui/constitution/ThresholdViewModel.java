package org.caucus.ui.constitution;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Threshold;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.compose.TypedAction;

/** The three kinds of threshold, each with its own inputs. */
public final class ThresholdViewModel {

    public enum Kind {
        COUNT,
        PERCENTAGE,
        QUORUM
    }

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.COUNT);
    final BooleanProperty countAllowed = new SimpleBooleanProperty(true);
    final Field<Uint64> count = new Field<>("2", ThresholdViewModel::votes);
    final Field<Decimal> share = new Field<>("60", Decimal::parsePercent);
    final Field<Decimal> quorum = new Field<>("40", Decimal::parsePercent);

    /** Leaves only the thresholds that are shares, or offers all again. */
    public void allowCount(boolean allowed) {
        countAllowed.set(allowed);
        if (!allowed && kind.get() == Kind.COUNT) {
            kind.set(Kind.PERCENTAGE);
        }
    }

    public Field<Uint64> count() {
        return count;
    }

    public Map<String, String> texts() {
        return Map.of(
                ChangeSettings.THRESHOLD.name(),
                        kind.get() == Kind.COUNT
                                ? count.text().get()
                                : number(share.text().get()) + "%",
                ChangeSettings.QUORUM.name(),
                        kind.get() == Kind.QUORUM ? number(quorum.text().get()) + "%" : "");
    }

    /** The reverse of {@link #texts}. */
    public void retype(TypedAction settings) {
        String threshold = settings.text(ChangeSettings.THRESHOLD).strip();
        String turnout = settings.text(ChangeSettings.QUORUM).strip();
        if (!threshold.endsWith("%")) {
            kind.set(Kind.COUNT);
            count.text().set(threshold);
            return;
        }
        kind.set(turnout.isEmpty() ? Kind.PERCENTAGE : Kind.QUORUM);
        share.text().set(number(threshold));
        if (!turnout.isEmpty()) {
            quorum.text().set(number(turnout));
        }
    }

    public Stream<ObservableValue<?>> inputs() {
        return Stream.of(kind, count.text(), share.text(), quorum.text());
    }

    public boolean validate() {
        Stream.of(count, share, quorum).forEach(Field::reveal);
        return threshold().isPresent();
    }

    public Optional<Threshold> threshold() {
        return switch (kind.get()) {
            case COUNT -> count.value().map(Threshold.AbsoluteCount::new);
            case PERCENTAGE -> share.value().map(Threshold.AbsolutePercentage::new);
            case QUORUM ->
                share.value()
                        .flatMap(yes -> quorum.value().map(turnout -> new Threshold.ThresholdQuorum(yes, turnout)));
        };
    }

    static Uint64 votes(String typed) {
        if (!typed.strip().matches("[0-9]{1,19}")) {
            throw new BadValueException("Enter a whole number.");
        }
        return Uint64.parse(typed.strip());
    }

    private static String number(String percentage) {
        return percentage.replace("%", "");
    }
}
