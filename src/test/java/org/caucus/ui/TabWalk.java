package org.caucus.ui;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Presses Tab once round a scene. Use it on the JavaFX thread. */
final class TabWalk {

    private TabWalk() {}

    /** The controls that Tab never came to, as those beyond a trap, and those that it came to out of sight. */
    static List<String> faults(Scene scene) {
        List<String> faults = new ArrayList<>();
        Set<Node> visited = new LinkedHashSet<>();
        for (Node stop = tab(scene); visited.add(stop); stop = tab(scene)) {
            if (!isInView(stop)) {
                faults.add("the focus is out of sight, at " + Nodes.path(stop));
            }
        }
        Nodes.shownUnder(scene.getRoot())
                .filter(node -> node.isFocusTraversable() && !node.isDisabled() && !visited.contains(node))
                .filter(node -> Nodes.ancestry(node).skip(1).noneMatch(ComboBoxBase.class::isInstance))
                .forEach(missed -> faults.add("Tab never comes to " + Nodes.path(missed)));
        return faults;
    }

    private static Node tab(Scene scene) {
        scene.getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, false, false, false));
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        return scene.getFocusOwner();
    }

    private static boolean isInView(Node node) {
        Bounds own = node.localToScene(node.getLayoutBounds());
        return Nodes.ancestry(node)
                .filter(ScrollPane.class::isInstance)
                .allMatch(
                        page -> page.localToScene(page.getLayoutBounds()).contains(own.getCenterX(), own.getCenterY()));
    }
}
