package org.caucus.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.sheet.FilePicker;
import org.caucus.ui.shell.HeadStart;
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
        CompletableFuture<Preferences.Theme> theme = CompletableFuture.supplyAsync(
                () -> caucus.preferences().readOrInitial().theme(), Desktop::inBackground);
        inBackground(() -> HeadStart.take(caucus));
        startToolkit();
        Route first = files.isEmpty() ? Route.Fixed.HOME : new Route.Files(files);
        try {
            theme.thenComposeAsync(chosen -> open(caucus, chosen, first), Platform::runLater)
                    .join()
                    .close();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "caucus-head-start");
        thread.setDaemon(true);
        thread.start();
    }

    private static void startToolkit() {
        // JavaFX warns that it is on the class path, where it works all the same.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            // A dock finds a window's menu entry by this name, for which JavaFX has no public setter.
            Platform.startup(() -> com.sun.glass.ui.Application.GetApplication().setName("Caucus"));
        } catch (RuntimeException e) {
            throw new Refusal(
                    "The window cannot open: there is no usable display, GTK 3 is not installed, or JavaFX has no room for its libraries in ~/.openjfx."
                            + INSTEAD,
                    String.valueOf(e.getMessage()));
        }
    }

    /** The window, once it has been closed. */
    private static CompletableFuture<MainWindow> open(Caucus caucus, Preferences.Theme theme, Route first) {
        CompletableFuture<MainWindow> closed = new CompletableFuture<>();
        Stage stage = new Stage();
        MainWindow window = new MainWindow(stage, caucus, theme, FilePicker.ofSystem(), first);
        stage.setOnHidden(event -> closed.complete(window));
        return closed;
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
