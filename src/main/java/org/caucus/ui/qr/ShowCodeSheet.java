package org.caucus.ui.qr;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.qr.Speed;
import org.caucus.wallet.words.Phrases;

/** The code takes the window's whole height, and its words and controls stand beside it. */
public final class ShowCodeSheet extends HBox {

    private static final int CONTROLS_WIDTH = 290;

    public ShowCodeSheet(ShowCodeViewModel model) {
        super(20);
        getStyleClass().add("sheet-frame");
        setPadding(new Insets(Layouts.APART));
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMinSize(0, 0);
        getChildren().addAll(new SymbolView(model.symbol), controls(model));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.close();
            }
        });
        playWhileShown(model);
    }

    private void playWhileShown(ShowCodeViewModel model) {
        PauseTransition frame = new PauseTransition();
        frame.durationProperty()
                .bind(model.speed.map(
                        speed -> Duration.millis((double) speed.pause().toMillis())));
        frame.setOnFinished(event -> {
            model.advance();
            frame.playFromStart();
        });
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false)
                .subscribe(shown -> {
                    if (shown) {
                        frame.playFromStart();
                    } else {
                        frame.stop();
                    }
                });
    }

    private static Node controls(ShowCodeViewModel model) {
        Button done = Buttons.of("close-code", "Done", model::close, Styles.ACCENT);
        Platform.runLater(done::requestFocus);
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        VBox column = Layouts.column(
                Layouts.APART,
                Texts.heading(Phrases.clipped(model.heading)),
                Texts.of(model.nextStep),
                speed(model),
                Layouts.column(
                        Layouts.TIGHT,
                        Texts.of("Density", Styles.TEXT_BOLD),
                        Inputs.segments(
                                "density",
                                List.of(Density.values()),
                                each -> Phrases.capitalised(Phrases.lower(each)),
                                model.density),
                        Layouts.named("code-length", Texts.of(model.length))),
                Texts.hint(
                        "Missed frames do no harm. If the count on the other side stands still, lower the speed, and then the density."),
                gap,
                Callouts.of(model.activity),
                Layouts.shownIf(model.saved.isNotEmpty(), Texts.of(model.saved, Styles.TEXT_MUTED)),
                Layouts.row(Buttons.of("save-code", "Save as a file…", model::save), Layouts.spacer(), done));
        column.setMinWidth(CONTROLS_WIDTH);
        column.setPrefWidth(CONTROLS_WIDTH);
        column.setMaxWidth(CONTROLS_WIDTH);
        return column;
    }

    private static Node speed(ShowCodeViewModel model) {
        Slider slider =
                Layouts.named("code-speed", new Slider(Speed.SLOWEST, Speed.FASTEST, model.framesPerSecond.get()));
        slider.setBlockIncrement(1);
        slider.setAccessibleText("Frames a second");
        slider.valueProperty().subscribe(rate -> model.framesPerSecond.set(Math.round(rate.floatValue())));
        return Layouts.column(
                Layouts.TIGHT,
                Texts.of("Speed", Styles.TEXT_BOLD),
                slider,
                Texts.of(model.framesPerSecond.map(rate -> Phrases.count(rate, "frame") + " a second")));
    }
}
