package org.caucus.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.sheet.FilePicker;
import org.caucus.ui.shell.MainWindow;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.problem.Refusal;

/** Starts JavaFX, and keeps the window open until the user closes it. */
final class Desktop {

    /** Held here, since a logger forgets its level once nothing refers to it. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private static final String INSTEAD =
            " Run 'caucus demo' to see a whole payment here, or 'caucus --help' for the commands.";

    private Desktop() {}

    static void show(Caucus caucus, List<Path> files) {
        if (lacksDisplay()) {
            throw new Refusal("There is no display, so the window cannot open." + INSTEAD);
        }
        Preferences.Theme theme = caucus.preferences().read().theme();
        Route first = files.isEmpty() ? Route.Fixed.HOME : new Route.Files(files);
        // JavaFX warns that it is on the class path, where it works all the same.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        CompletableFuture<MainWindow> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> open(caucus, theme, first, closed));
        } catch (RuntimeException e) {
            throw new Refusal(
                    "The window cannot open: there is no usable display, or GTK 3 is not installed." + INSTEAD,
                    String.valueOf(e.getMessage()));
        }
        closed.join().close();
    }

    private static void open(
            Caucus caucus, Preferences.Theme theme, Route first, CompletableFuture<MainWindow> closed) {
        try {
            Stage stage = new Stage();
            MainWindow window = new MainWindow(stage, caucus, theme, FilePicker.ofSystem(), first);
            stage.setOnHidden(event -> closed.complete(window));
        } catch (RuntimeException | LinkageError e) {
            closed.completeExceptionally(e);
        }
    }

    private static boolean lacksDisplay() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return !system.startsWith("mac")
                && !system.startsWith("windows")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty());
    }
}
