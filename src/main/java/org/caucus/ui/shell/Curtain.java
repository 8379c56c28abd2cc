package org.caucus.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.stage.Stage;
import javafx.util.Duration;
import javafx.util.Subscription;
import org.caucus.ui.mvvm.Screen;

/** Keeps the window hidden until its first screen is read, if that is soon. Drawing the steps on the way would delay it. */
final class Curtain {

    private static final Duration PATIENCE = Duration.millis(500);

    private final Stage stage;
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private final ObservableValue<Boolean> reading;
    private final Subscription watching;

    Curtain(Stage stage, ShellViewModel model) {
        this.stage = stage;
        this.reading = model.screen
                .map(screen -> screen.map(Screen::activity).orElse(null))
                .flatMap(activity -> activity.doing().map(doing -> !doing.isEmpty()))
                .orElse(true);
        // A screen may begin its next reading in the same breath as it ends one.
        this.watching = reading.subscribe((before, now) -> Platform.runLater(this::riseIfRead));
        patience.setOnFinished(event -> rise());
        patience.play();
    }

    private void riseIfRead() {
        if (!reading.getValue()) {
            rise();
        }
    }

    private void rise() {
        patience.stop();
        watching.unsubscribe();
        stage.show();
    }
}
