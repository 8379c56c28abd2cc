package org.caucus.ui.shell;

import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.caucus.ui.widget.Focus;

/** What the window does for someone who has no mouse, beyond JavaFX's own Tab. */
final class Keyboard {

    /** JavaFX marks a focus that Tab has moved, but not one that we have, as when a dialog closes. */
    private static final PseudoClass BY_KEYBOARD = PseudoClass.getPseudoClass("by-keyboard");

    private static final double ROOM_FOR_A_CAPTION = 48;

    private Keyboard() {}

    static void on(Scene scene, SideBar sideBar, Node screen) {
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED, press -> scene.getRoot().pseudoClassStateChanged(BY_KEYBOARD, false));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            scene.getRoot().pseudoClassStateChanged(BY_KEYBOARD, true);
            if (press.getCode() == KeyCode.TAB) {
                Platform.runLater(
                        () -> Optional.ofNullable(scene.getFocusOwner()).ifPresent(Keyboard::showCaption));
            } else if (press.getCode() == KeyCode.F6) {
                press.consume();
                nextPart(sideBar, screen);
            }
        });
    }

    /** From the side bar to the screen, from there to its foot if it has one, and back to the side bar. */
    private static void nextPart(SideBar sideBar, Node screen) {
        if (Focus.isIn(sideBar)) {
            Focus.toStart(screen);
            return;
        }
        Focus.first(screen, ".form-foot")
                .filter(foot -> !Focus.isIn(foot))
                .flatMap(foot -> Focus.first(foot, Node::isFocusTraversable))
                .or(sideBar::openItem)
                .ifPresent(Node::requestFocus);
    }

    /** A page that follows Tab puts the input at its very top, where its caption is out of sight. */
    private static void showCaption(Node input) {
        Focus.pageOf(input).ifPresent(page -> {
            Node content = page.getContent();
            double top = content.sceneToLocal(input.localToScene(0, 0)).getY() - ROOM_FOR_A_CAPTION;
            double overflow = content.getLayoutBounds().getHeight()
                    - page.getViewportBounds().getHeight();
            if (overflow > 0) {
                page.setVvalue(Math.min(page.getVvalue(), Math.max(0, top / overflow)));
            }
        });
    }
}
