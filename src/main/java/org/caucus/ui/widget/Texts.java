package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Labels in the window's few voices. All wrap rather than clip, and none reads an underscore as a mnemonic. */
public final class Texts {

    private static final Pattern ADDRESS =
            Pattern.compile("\\b[a-z]{1,20}1[02-9ac-hj-np-z]{38,58}\\b|\\b\\p{XDigit}{64}\\b|\\b0x\\p{XDigit}{40}\\b");

    private Texts() {}

    public static Label of(String text, String... styles) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that takes no room while its text is empty. */
    public static Label of(ObservableValue<String> text, String... styles) {
        Label label = of("", styles);
        label.textProperty().bind(text);
        return Layouts.shownIf(label.textProperty().isNotEmpty(), label);
    }

    public static Label title(String text) {
        return of(text, Styles.TITLE_3);
    }

    public static Label heading(String text) {
        return of(text, "heading");
    }

    public static Label muted(String text) {
        return of(text, Styles.TEXT_MUTED);
    }

    public static Label hint(String text) {
        return of(text, Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    }

    /** A short label that neither wraps nor shrinks. */
    public static Label fixed(String text, String... styles) {
        Label label = of(text, styles);
        label.setWrapText(false);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Has a label or cell, whose text is another's and may not fit its one line, show all of it under the pointer. */
    public static <L extends Labeled> L abridged(L line) {
        Tooltip whole = new Tooltip();
        whole.textProperty().bind(line.textProperty());
        whole.setWrapText(true);
        whole.setMaxWidth(Layouts.FORM_WIDTH);
        line.tooltipProperty().bind(line.textProperty().map(text -> text.isEmpty() ? null : whole));
        return line;
    }

    /** "6 days left" for "6 days and 23 hours left", where there is room for only the largest unit. */
    public static String briefCountdown(String timeLeft) {
        return timeLeft.replaceFirst(" and .* left", " left");
    }

    public static Label pill(String text, String tone) {
        return fixed(text, "pill", tone);
    }

    /** Text whose addresses and hashes are set in a face in which each character can be told from the others. */
    public static TextFlow withAddresses(String text) {
        TextFlow flow = new TextFlow();
        Matcher addresses = ADDRESS.matcher(text);
        int end = 0;
        while (addresses.find()) {
            Text address = new Text(addresses.group());
            address.getStyleClass().add("address");
            flow.getChildren().addAll(new Text(text.substring(end, addresses.start())), address);
            end = addresses.end();
        }
        flow.getChildren().add(new Text(text.substring(end)));
        flow.setMinHeight(Region.USE_PREF_SIZE);
        flow.setMinWidth(0);
        flow.setAccessibleRole(AccessibleRole.TEXT);
        flow.setAccessibleText(text);
        return flow;
    }

    /** An address, under its name if it has one. */
    public static VBox person(Optional<String> name, String address) {
        VBox person = new VBox(withAddresses(address));
        name.ifPresent(known -> person.getChildren().add(0, of(known, Styles.TEXT_BOLD)));
        return person;
    }
}
