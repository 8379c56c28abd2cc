package org.caucus.ui.qr;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.qr.Progress;
import org.kordamp.ikonli.feather.Feather;

/** Offers the two ways to read a code, and counts its parts. */
public final class ReadCodeSheet extends VBox {

    private static final int WIDTH = 560;

    public ReadCodeSheet(ReadCodeViewModel model) {
        super(Layouts.APART);
        getStyleClass().add("sheet-frame");
        setPadding(new Insets(20, 24, 20, 24));
        setMaxSize(WIDTH, USE_PREF_SIZE);
        Button watch = Buttons.of("read-screen", "", Feather.MONITOR, model::toggleWatching, Styles.ACCENT);
        watch.textProperty().bind(model.watching.map(watching -> watching ? "Stop reading" : "Read the screen"));
        Platform.runLater(watch::requestFocus);
        getChildren()
                .addAll(
                        Texts.title("Read a QR code"),
                        Texts.of(
                                "Open any camera app, point the camera at the code, and keep the app's window in view beside this one. Then read the screen. Screenshots, photos and an animated GIF work too."),
                        progress(model),
                        Callouts.of(model.activity),
                        Layouts.row(
                                Buttons.of("read-images", "Open images…", Feather.IMAGE, model::chooseImages),
                                Layouts.spacer(),
                                Buttons.of("cancel", "Cancel", model::cancel),
                                watch));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                model.cancel();
            }
        });
    }

    private static Node progress(ReadCodeViewModel model) {
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText("Parts read");
        bar.progressProperty().bind(model.progress.map(read -> (double) read.received() / Math.max(1, read.needed())));
        ObservableValue<String> remarks = model.progress.map(read -> String.join("\n", read.remarks()));
        return Layouts.column(
                Layouts.CLOSE,
                Layouts.row(
                        Layouts.named("code-progress", Texts.of(model.progress.map(Progress::words), Styles.TEXT_BOLD)),
                        Layouts.spacer(),
                        Layouts.shownIf(model.watching, Texts.muted("Watching the screen…"))),
                bar,
                Layouts.shownIf(
                        remarks.map(text -> !text.isEmpty()), Texts.of(remarks, Styles.TEXT_MUTED, Styles.TEXT_SMALL)));
    }
}
