package org.caucus.ui.widget;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Where the user is in a flow of several steps. */
public final class Steps {

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private Steps() {}

    public static <T extends Enum<T>> Node of(List<T> steps, Function<T, String> name, ObservableValue<T> current) {
        HBox row = Layouts.row();
        for (T step : steps) {
            Label label = Texts.fixed((steps.indexOf(step) + 1) + ". " + name.apply(step), "step");
            current.subscribe(value -> label.pseudoClassStateChanged(CURRENT, value == step));
            row.getChildren().add(label);
        }
        return row;
    }
}
