package org.caucus.ui.review;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Layouts;
import org.jspecify.annotations.Nullable;

/** Text of any length in a box that lays out only the lines in view. */
public final class ExactText {

    private static final int LINE_LENGTH = 400;
    private static final Pattern PIECE = Pattern.compile("[^\\n]{1," + LINE_LENGTH + "}");

    private ExactText() {}

    /** A link that opens the exact JSON under it. */
    public static Node json(String json) {
        ObjectProperty<Optional<String>> opened = new SimpleObjectProperty<>(Optional.empty());
        Hyperlink toggle = Layouts.named("show-json", new Hyperlink());
        toggle.textProperty()
                .bind(opened.map(shown -> shown.isPresent() ? "Hide the exact JSON" : "Show the exact JSON"));
        toggle.setOnAction(event -> opened.set(opened.get().isPresent() ? Optional.empty() : Optional.of(json)));
        Node copy = Layouts.shownIf(opened.map(Optional::isPresent), Buttons.copy("Copy the JSON", json));
        return Layouts.column(
                Layouts.TIGHT,
                Layouts.row(toggle, Layouts.spacer(), copy),
                Layouts.slot(opened, text -> Layouts.named("exact-json", of(text))));
    }

    public static Node of(String text) {
        List<String> lines =
                PIECE.matcher(text).results().map(MatchResult::group).toList();
        ListView<String> box =
                Layouts.styled(new ListView<>(FXCollections.observableArrayList(lines)), "long-list", "exact");
        box.setAccessibleText("The exact text");
        box.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String line, boolean empty) {
                super.updateItem(line, empty);
                setPrefWidth(0);
                setWrapText(true);
                setText(empty ? null : line);
            }
        });
        return box;
    }
}
