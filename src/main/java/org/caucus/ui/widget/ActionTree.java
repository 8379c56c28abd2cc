package org.caucus.ui.widget;

import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.caucus.wallet.review.Action;

/** Actions in plain words, each with what is nested in it. */
public final class ActionTree {

    private ActionTree() {}

    public static Node of(Action action) {
        VBox node = Layouts.styled(Layouts.column(6), "action");
        if (!action.decoded()) {
            node.getChildren().add(Texts.pill("Not decoded", "caution"));
        }
        node.getChildren().add(Texts.withAddresses(action.text()));
        if (!action.details().isEmpty()) {
            node.getChildren()
                    .add(Layouts.styled(
                            Layouts.column(
                                    6,
                                    action.details().stream()
                                            .map(ActionTree::of)
                                            .toArray(Node[]::new)),
                            "nested"));
        }
        return node;
    }
}
