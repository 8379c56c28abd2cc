package org.caucus.ui.sheet;

import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** A dialog's frame: a title, a body that scrolls where the window is small, and a foot that always shows. */
class Sheet extends VBox {

    /** How much of what was in view stays in view after turning a page. */
    private static final double OVERLAP = 40;

    private static final PseudoClass UNDER_SCROLLING = PseudoClass.getPseudoClass("under-scrolling");

    private final Label title = Texts.title("");
    private final VBox body = Layouts.styled(new VBox(), "sheet-body");
    private final ScrollPane scroll = Layouts.scrolling(body);
    private final DoubleProperty seenDownTo = new SimpleDoubleProperty();

    Sheet(int width, Runnable onEscape) {
        getStyleClass().add("sheet-frame");
        setMaxSize(width, USE_PREF_SIZE);
        setMinHeight(0);
        scroll.setMinHeight(0);
        // A scroll pane asks for the height that its content has unwrapped, which would cut wrapped text off.
        scroll.prefViewportHeightProperty().bind(body.heightProperty());
        Stream.<ObservableValue<?>>of(scroll.vvalueProperty(), scroll.viewportBoundsProperty(), body.heightProperty())
                .forEach(moved -> moved.subscribe(() ->
                        seenDownTo.set(Math.max(seenDownTo.get(), scroll.getVvalue() * overflow() + viewport()))));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ESCAPE -> onEscape.run();
                case PAGE_DOWN -> turnPage(1);
                case PAGE_UP -> turnPage(-1);
                default -> {
                    // The rest is for the control in focus.
                }
            }
        });
    }

    final StringProperty title() {
        return title.textProperty();
    }

    /** Whether a part of the body has never been in view. */
    final BooleanBinding hasUnseenPart() {
        return seenDownTo.add(1).lessThan(body.heightProperty());
    }

    final void turnPage(int direction) {
        double step = Math.max(OVERLAP, viewport() - OVERLAP) / Math.max(1, overflow());
        scroll.setVvalue(Math.max(0, Math.min(1, scroll.getVvalue() + direction * step)));
    }

    final void fill(Node content, Node... foot) {
        body.getChildren().setAll(content);
        VBox bottom = Layouts.styled(Layouts.column(12, foot), "sheet-foot");
        bottom.setMinHeight(USE_PREF_SIZE);
        scroll.viewportBoundsProperty()
                .subscribe(bounds -> bottom.pseudoClassStateChanged(UNDER_SCROLLING, overflow() > 1));
        getChildren().setAll(Layouts.styled(title, "sheet-title"), scroll, bottom);
    }

    private double viewport() {
        return scroll.getViewportBounds().getHeight();
    }

    private double overflow() {
        return Math.max(0, body.getHeight() - viewport());
    }
}
