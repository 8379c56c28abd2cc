package org.caucus.ui.sheet;

import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** A dialog's frame: a title, a body that scrolls where the window is small, and a foot that always shows. */
class Sheet extends VBox {

    private final Label title = Texts.title("");

    Sheet(int width, Runnable onEscape) {
        getStyleClass().add("sheet-frame");
        setMaxSize(width, USE_PREF_SIZE);
        setMinHeight(0);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                onEscape.run();
            }
        });
    }

    final StringProperty title() {
        return title.textProperty();
    }

    final void fill(Region body, Node... foot) {
        ScrollPane scroll = Layouts.scrolling(Layouts.styled(body, "sheet-body"));
        scroll.setMinHeight(0);
        // A scroll pane asks for the height that its content has unwrapped, which would cut wrapped text off.
        scroll.prefViewportHeightProperty().bind(body.heightProperty());
        VBox bottom = Layouts.styled(Layouts.column(12, foot), "sheet-foot");
        bottom.setMinHeight(USE_PREF_SIZE);
        getChildren().setAll(Layouts.styled(title, "sheet-title"), scroll, bottom);
    }
}
