package org.caucus.ui;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Walks over what a scene shows. */
final class Nodes {

    private Nodes() {}

    static Stream<Node> shownUnder(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(Nodes::shownUnder));
    }

    /** The node, and then all that hold it. */
    static Stream<Node> ancestry(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    static String textOf(Node root) {
        return shownUnder(root)
                .filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText() + (node.getParent() instanceof TextFlow ? "" : "\n"))
                .collect(joining());
    }

    /** Enough to find the node in the source: its class, and the ids and views around it. */
    static String path(Node node) {
        return ancestry(node)
                .filter(each -> each.equals(node)
                        || each.getId() != null
                        || each.getClass().getName().startsWith("org.caucus"))
                .limit(3)
                .map(each -> each.getClass().getSimpleName() + (each.getId() == null ? "" : "#" + each.getId()))
                .collect(joining(" in "));
    }
}
