package org.caucus.ui.widget;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.Parent;
import org.caucus.ui.mvvm.Activity;

/** Where the keyboard goes when a screen appears. */
public final class Focus {

    private Focus() {}

    /** To the screen's first input, or else to its start. A form that is still being read gets it when it shows. */
    public static void enter(Node screen, Activity loading) {
        Platform.runLater(() -> toFirstInput(screen));
        if (loading.busy().get()) {
            loading.doing().addListener(new InvalidationListener() {
                @Override
                public void invalidated(Observable doing) {
                    doing.removeListener(this);
                    Platform.runLater(() -> {
                        if (screen.isFocused()) {
                            toFirstInput(screen);
                        }
                    });
                }
            });
        }
    }

    public static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    private static void toFirstInput(Node screen) {
        screen.applyCss();
        Set<Node> inputs = screen.lookupAll(".page .text-field");
        inOrder(screen)
                .filter(inputs::contains)
                .filter(input -> !input.isDisabled())
                .findFirst()
                .orElse(screen)
                .requestFocus();
    }

    private static Stream<Node> inOrder(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(Focus::inOrder))
                : Stream.empty();
    }
}
