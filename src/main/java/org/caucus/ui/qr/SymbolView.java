package org.caucus.ui.qr;

import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.caucus.wallet.qr.Symbol;

/** A code as large as its room allows, black on white in either theme, since readers expect that. */
final class SymbolView extends Region {

    private static final int LARGEST = 860;

    private final Canvas canvas = new Canvas();
    private final ObservableValue<Symbol> symbol;

    SymbolView(ObservableValue<Symbol> symbol) {
        this.symbol = symbol;
        setId("qr-code");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Animated QR code");
        setMinSize(0, 0);
        setPrefSize(LARGEST, LARGEST);
        canvas.setManaged(false);
        getChildren().add(canvas);
        symbol.subscribe(shown -> draw());
    }

    @Override
    protected void layoutChildren() {
        double side = Math.floor(Math.min(getWidth(), getHeight()));
        canvas.setWidth(side);
        canvas.setHeight(side);
        canvas.relocate(Math.floor((getWidth() - side) / 2), Math.floor((getHeight() - side) / 2));
        draw();
    }

    /** Each module is the same whole number of pixels, which keeps its edges sharp. */
    private void draw() {
        Symbol shown = symbol.getValue();
        int side = (int) canvas.getWidth();
        int module = side / shown.size();
        int margin = (side - module * shown.size()) / 2;
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.setFill(Color.WHITE);
        pen.fillRect(0, 0, side, side);
        pen.setFill(Color.BLACK);
        for (int y = 0; y < shown.size(); y++) {
            for (int x = 0; x < shown.size(); x++) {
                if (shown.isBlack(x, y)) {
                    pen.fillRect(margin + x * module, margin + y * module, module, module);
                }
            }
        }
    }
}
