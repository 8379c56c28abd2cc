package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import org.caucus.cosmos.Address;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Buttons, each with an id and a name that a screen reader can say. */
public final class Buttons {

    private static final javafx.util.Duration COPIED_FOR = javafx.util.Duration.seconds(1.5);

    private Buttons() {}

    public static Button of(String id, String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return Layouts.styled(button, styles);
    }

    public static Button of(String id, String text, Ikon icon, Runnable action, String... styles) {
        Button button = of(id, text, action, styles);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** The way forward on a form, which Enter takes too. */
    public static Button primary(String id, String text, Runnable action) {
        Button button = of(id, text, action, Styles.ACCENT);
        button.setDefaultButton(true);
        return button;
    }

    public static Button icon(String id, String name, Ikon icon, Runnable action) {
        Button button = of(id, "", icon, action, Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }

    public static Button copy(Address address) {
        return copy("Copy the address", address.toString());
    }

    public static Button copy(String name, String text) {
        FontIcon icon = new FontIcon(Feather.COPY);
        PauseTransition copied = new PauseTransition(COPIED_FOR);
        copied.setOnFinished(event -> icon.setIconCode(Feather.COPY));
        Button button = icon("copy", name, Feather.COPY, () -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            icon.setIconCode(Feather.CHECK);
            copied.playFromStart();
        });
        button.setGraphic(icon);
        return button;
    }

    /** For one of many like cards: has a screen reader say, with each of its buttons, whose button it is. */
    public static <N extends Node> N about(String subject, N card) {
        for (Node found : card.lookupAll(".button")) {
            Button button = (Button) found;
            button.setAccessibleText(
                    Objects.requireNonNullElse(button.getAccessibleText(), button.getText()) + ": " + subject);
        }
        return card;
    }

    public static <N extends Node> N disabledIf(ObservableValue<Boolean> condition, N node) {
        node.disableProperty().bind(condition);
        return node;
    }
}
