package org.caucus.ui.constitution;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Threshold;
import org.caucus.ui.mvvm.Field;

/** The three kinds of threshold, each with its own inputs. */
public final class ThresholdViewModel {

    public enum Kind {
        COUNT,
        PERCENTAGE,
        QUORUM
    }

    final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.COUNT);
    final Field<Uint64> count = new Field<>("2", ThresholdViewModel::votes);
    final Field<Decimal> share = new Field<>("60", Decimal::parsePercent);
    final Field<Decimal> quorum = new Field<>("40", Decimal::parsePercent);

    ThresholdViewModel() {}

    public Field<Uint64> count() {
        return count;
    }

    void set(Threshold threshold) {
        if (threshold instanceof Threshold.AbsoluteCount fixed) {
            kind.set(Kind.COUNT);
            count.text().set(fixed.weight().toString());
        } else if (threshold instanceof Threshold.AbsolutePercentage percentage) {
            kind.set(Kind.PERCENTAGE);
            share.text().set(number(percentage.percentage()));
        } else if (threshold instanceof Threshold.ThresholdQuorum both) {
            kind.set(Kind.QUORUM);
            share.text().set(number(both.threshold()));
            quorum.text().set(number(both.quorum()));
        }
    }

    Stream<ObservableValue<?>> inputs() {
        return Stream.of(kind, count.meaning(), share.meaning(), quorum.meaning());
    }

    boolean validate() {
        Stream.of(count, share, quorum).forEach(Field::reveal);
        return threshold().isPresent();
    }

    Optional<Threshold> threshold() {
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

    private static String number(Decimal share) {
        return share.percent().replace("%", "");
    }
}
