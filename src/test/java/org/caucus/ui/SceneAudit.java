package org.caucus.ui;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** Finds what a user could not read, could not reach by keyboard, or would hear no name for. Use it on the JavaFX thread. */
final class SceneAudit {

    /** The space at which a line breaks may reach this many pixels beyond its box. */
    private static final double SLACK = 6;

    private SceneAudit() {}

    static List<String> faults(Parent root) {
        root.applyCss();
        root.layout();
        return Nodes.shownUnder(root)
                .flatMap(node -> Stream.of(shortened(node), cutOff(node), nameless(node), mouseOnly(node))
                        .flatMap(Optional::stream)
                        .map(fault -> fault + ", at " + Nodes.path(node)))
                .distinct()
                .toList();
    }

    /** A text that does not fit is drawn with an ellipsis, which only a tooltip or a list that drops down makes up for. */
    private static Optional<String> shortened(Node node) {
        if (!(node instanceof Text drawn
                && node.getParent() instanceof Labeled label
                && !node.equals(label.getGraphic())
                && isSaid(label.getText()))) {
            return Optional.empty();
        }
        boolean whole = drawn.getText().strip().equals(label.getText().strip())
                || isInsideAnInput(label)
                || Nodes.ancestry(label)
                        .anyMatch(holder -> holder instanceof Control control
                                && control.getTooltip() != null
                                && control.getTooltip().getText().contains(label.getText()));
        return whole
                ? Optional.empty()
                : Optional.of("\"%s\" is shortened to \"%s\"".formatted(label.getText(), drawn.getText()));
    }

    /** A text or control must lie within all that holds it, but for what scrolling up and down brings into view. */
    private static Optional<String> cutOff(Node node) {
        if (!(isControl(node) || (node instanceof Text text && isSaid(text.getText()) && !isTyped(text)))) {
            return Optional.empty();
        }
        Bounds own = inScene(node);
        boolean scrolls = false;
        for (Parent holder = node.getParent(); holder != null; holder = holder.getParent()) {
            scrolls |= scrollsOrSlides(holder);
            Bounds room = inScene(holder);
            boolean wide = own.getMinX() < room.getMinX() - SLACK || own.getMaxX() > room.getMaxX() + SLACK;
            boolean tall = own.getMinY() < room.getMinY() - SLACK || own.getMaxY() > room.getMaxY() + SLACK;
            if (holder instanceof Region && (wide || (tall && !scrolls))) {
                return Optional.of("\"%s\" is too %s for its %s"
                        .formatted(
                                node instanceof Text text ? text.getText() : nameOf(node),
                                wide ? "wide" : "tall",
                                holder.getClass().getSimpleName()));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> nameless(Node node) {
        boolean row = node instanceof ListCell<?> cell && !cell.isEmpty() && !isInsideAnInput(node);
        return (row || (node.isFocusTraversable() && !isInsideAnInput(node))) && !isSaid(nameOf(node))
                ? Optional.of("a screen reader has no name for it")
                : Optional.empty();
    }

    private static Optional<String> mouseOnly(Node node) {
        boolean clickable = isControl(node) || node.getOnMouseClicked() != null;
        boolean reached = node.isFocusTraversable()
                || isInsideAnInput(node)
                || (!isControl(node) && Nodes.ancestry(node).anyMatch(SceneAudit::takesArrows));
        return clickable && !reached ? Optional.of("only a mouse reaches it") : Optional.empty();
    }

    private static String nameOf(Node node) {
        Object caption = node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY);
        return Stream.of(
                        node.getAccessibleText(),
                        node instanceof Labeled labelled ? labelled.getText() : null,
                        caption instanceof Labeled label ? label.getText() : null)
                .filter(Objects::nonNull)
                .collect(joining(" "));
    }

    private static boolean isControl(Node node) {
        return node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBoxBase
                || node instanceof ListView;
    }

    private static boolean takesArrows(Node node) {
        return node.isFocusTraversable() && !(node instanceof ScrollPane);
    }

    private static boolean isInsideAnInput(Node node) {
        return Nodes.ancestry(node)
                .skip(1)
                .anyMatch(holder -> holder instanceof TextInputControl || holder instanceof ComboBoxBase);
    }

    /** What was typed scrolls with the caret, which a prompt does not. */
    private static boolean isTyped(Text text) {
        return Nodes.ancestry(text)
                .anyMatch(holder -> holder instanceof TextInputControl input
                        && !(input instanceof TextField && text.getText().equals(input.getPromptText())));
    }

    private static boolean scrollsOrSlides(Parent holder) {
        return holder instanceof VirtualFlow
                || holder.getParent() instanceof VirtualFlow
                || Stream.of("viewport", "notification-bar").anyMatch(holder.getStyleClass()::contains)
                || (holder.getParent() != null
                        && holder.getParent().getStyleClass().contains("viewport"));
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    private static boolean isSaid(String text) {
        return text != null && !text.isBlank();
    }
}
