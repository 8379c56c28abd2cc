package org.caucus.ui.review;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.review.Action;
import org.jspecify.annotations.Nullable;

/** Actions in plain words, each with what is nested in it. */
public final class ActionTree {

    /** More plain lines than this go in a list that draws only those in view. */
    private static final int MANY = 30;

    /** A raw message longer than this scrolls in a box of its own. */
    private static final int LONG_TEXT = 1_500;

    /** Deeper levels stand no further to the right, or they would have no room left. */
    private static final int MAX_INDENTS = 12;

    private ActionTree() {}

    public static VBox of(List<Action> actions) {
        return Layouts.named(
                "actions",
                Layouts.column(10, actions.stream().map(action -> of(action, 0)).toArray(Node[]::new)));
    }

    /** A proposal's, which may have none. */
    public static VBox ofProposal(List<Action> actions) {
        return of(actions.isEmpty() ? List.of(Action.of("Nothing: it is only text.")) : actions);
    }

    private static Node of(Action action, int depth) {
        VBox node = Layouts.styled(Layouts.column(6), "action");
        if (!action.decoded()) {
            node.getChildren().add(Texts.pill("Not decoded", "caution"));
        }
        node.getChildren()
                .add(
                        action.text().length() > LONG_TEXT
                                ? ExactText.of(action.text())
                                : Texts.withAddresses(action.text()));
        List<Action> details = action.details();
        if (details.size() > MANY
                && details.stream()
                        .allMatch(line -> line.decoded() && line.details().isEmpty())) {
            node.getChildren().add(list(details));
        } else if (!details.isEmpty()) {
            VBox nested = Layouts.column(
                    6, details.stream().map(part -> of(part, depth + 1)).toArray(Node[]::new));
            node.getChildren().add(depth < MAX_INDENTS ? Layouts.styled(nested, "nested") : nested);
        }
        return node;
    }

    private static Node list(List<Action> lines) {
        ListView<Action> list = Layouts.styled(new ListView<>(FXCollections.observableArrayList(lines)), "long-list");
        list.setAccessibleText(lines.size() + " lines");
        list.setCellFactory(view -> new Line());
        return list;
    }

    private static final class Line extends ListCell<Action> {

        Line() {
            setPrefWidth(0);
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable Action line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null || empty ? null : (getIndex() + 1) + ". " + line.text());
        }
    }
}
