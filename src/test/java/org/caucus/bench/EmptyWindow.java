package org.caucus.bench;

import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;

/** A white window of the size of Caucus's, with no control and so no style sheet. It ends with its standard input. */
public final class EmptyWindow {

    private EmptyWindow() {}

    public static void main(String[] arguments) throws Exception {
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new StackPane(), 1180, 810));
            stage.show();
        });
        System.in.read();
        System.exit(0);
    }
}
