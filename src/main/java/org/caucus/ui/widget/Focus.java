package org.caucus.ui.widget;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;
import org.caucus.ui.mvvm.Activity;
import org.jspecify.annotations.Nullable;

/** Where the keyboard goes when a screen, a step or a part of a form appears. */
public final class Focus {

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private Focus() {}

    /** To the screen's start. A form that is still being read gets it in its first input when that shows. */
    public static void enter(Node screen, Activity loading) {
        if (screen.getScene() == null) {
            // The first screen joins the scene only when the window shows.
            screen.sceneProperty().subscribe((before, scene) -> {
                if (scene != null) {
                    enter(screen, loading);
                }
            });
            return;
        }
        Platform.runLater(() -> {
            Node start = toStart(screen);
            if (loading.busy().get()) {
                loading.doing().addListener(new InvalidationListener() {
                    @Override
                    public void invalidated(Observable doing) {
                        doing.removeListener(this);
                        Platform.runLater(() -> {
                            if (start.isFocused()) {
                                toStart(screen);
                            }
                        });
                    }
                });
            }
        });
    }

    /** To the first input if it is in view, or else to the open tab, or else to the page, where no key presses anything by mistake. */
    public static Node toStart(Node screen) {
        Node start = first(screen, ".page .text-input")
                .filter(input -> input.getScene() != null && isInView(input))
                .or(() -> first(screen, ".page-tab", CURRENT))
                .or(() -> first(screen, ".page-scroll"))
                .orElse(screen);
        start.requestFocus();
        return start;
    }

    /** The first that is shown and enabled of what the CSS selector finds. */
    public static Optional<Node> first(Node root, String selector) {
        return first(root, matching(root, selector));
    }

    /** A look-up ignores the states in its selector, so this takes one apart. */
    public static Optional<Node> first(Node root, String selector, PseudoClass state) {
        return first(
                root,
                matching(root, selector).and(node -> node.getPseudoClassStates().contains(state)));
    }

    public static Optional<Node> first(Node root, Predicate<Node> wanted) {
        return inOrder(root).filter(wanted).filter(node -> !node.isDisabled()).findFirst();
    }

    /** {@link Node#isFocusWithin} is also true of a part with a combo box, whose cells count as focused. */
    public static boolean isIn(Node part) {
        return part.getScene() != null
                && ancestry(part.getScene().getFocusOwner()).anyMatch(part::equals);
    }

    public static boolean isShown(Node node) {
        return ancestry(node).allMatch(Node::isVisible);
    }

    public static Optional<ScrollPane> pageOf(Node node) {
        return ancestry(node)
                .skip(1)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst();
    }

    private static boolean isInView(Node input) {
        return pageOf(input)
                .map(page -> {
                    page.getScene().getRoot().layout();
                    return page.sceneToLocal(input.localToScene(0, 0)).getY() < page.getHeight();
                })
                .orElse(true);
    }

    private static Stream<Node> ancestry(@Nullable Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    private static Predicate<Node> matching(Node root, String selector) {
        // What lies in a scroll pane joins the scene only with the pane's skin.
        root.applyCss();
        return root.lookupAll(selector)::contains;
    }

    private static Stream<Node> inOrder(Node node) {
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return node.isVisible()
                ? Stream.concat(Stream.of(node), children.stream().flatMap(Focus::inOrder))
                : Stream.empty();
    }
}
