package org.caucus.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.sheet.FilePicker;
import org.caucus.ui.shell.MainWindow;
import org.caucus.wallet.home.Preferences;

/**
 * Opens the real window on a home, takes the steps that its further arguments name, and prints for each the longest that a
 * task had to wait for the JavaFX thread, in milliseconds. The step {@code ID} presses that button, {@code ID?} waits for
 * that node, {@code ID*} pages through it, and {@code sign} reads a review to its end and signs it.
 */
public final class WindowWalk {

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration GLANCE = Duration.ofMillis(100);
    private static final Duration HEARTBEAT = Duration.ofMillis(3);
    private static final int PAGES = 20;

    private final AtomicLong longestWait = new AtomicLong();
    private final Stage stage;

    private WindowWalk(Stage stage) {
        this.stage = stage;
    }

    public static void main(String[] arguments) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        TestHome home = new TestHome(Path.of(arguments[0]));
        home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
        Platform.startup(() -> {});
        CompletableFuture<Event> shown = new CompletableFuture<>();
        WindowWalk walk = new WindowWalk(onFx(() -> {
            Stage stage = new Stage();
            stage.setOnShown(shown::complete);
            new MainWindow(stage, home.caucus(), Preferences.Theme.LIGHT, FilePicker.ofSystem(), Route.Fixed.HOME);
            return stage;
        }));
        shown.join();
        new Thread(walk::listen).start();
        Stream.of(arguments).skip(1).forEach(step -> {
            walk.take(step);
            walk.rest();
            System.out.println(step + " " + walk.longestWait.getAndSet(0) / 1e6);
        });
        Runtime.getRuntime().halt(0);
    }

    private void listen() {
        while (stage.isShowing()) {
            long asked = System.nanoTime();
            longestWait.accumulateAndGet(onFx(System::nanoTime) - asked, Math::max);
            LockSupport.parkNanos(HEARTBEAT.toNanos());
        }
    }

    private void take(String step) {
        String id = step.replaceAll("[?*]$", "");
        await(id, () -> usable(id).or(() -> usable("read-on")).isPresent());
        if (step.endsWith("*")) {
            double before = onFx(() -> positionOf(id));
            await(id, () -> type(id, KeyCode.DOWN));
            for (int page = 0; page < PAGES; page++) {
                await(id, () -> type(id, KeyCode.PAGE_DOWN));
            }
            await("a move of " + id, () -> positionOf(id) != before);
        } else if (step.equals("sign")) {
            await(id, () -> !press("read-on") && press(id));
            await("the review's end", () -> usable("signing").isEmpty());
        } else if (!step.endsWith("?")) {
            await(id, () -> press(id));
        }
    }

    /** Until nothing is being read, and what that brought has been drawn. */
    private void rest() {
        for (int calm = 0; calm < 5; calm++) {
            await("the end of the reading", () -> usable("cancel-work").isEmpty());
        }
    }

    private boolean press(String id) {
        Optional<Node> button = usable(id);
        button.map(ButtonBase.class::cast).ifPresent(ButtonBase::fire);
        return button.isPresent();
    }

    private boolean type(String id, KeyCode key) {
        Optional<Node> list = usable(id);
        list.ifPresent(node -> {
            node.requestFocus();
            Event.fireEvent(node, new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
        });
        return list.isPresent();
    }

    private double positionOf(String list) {
        return ((VirtualFlow<?>) usable(list).orElseThrow().lookup(".virtual-flow")).getPosition();
    }

    private Optional<Node> usable(String id) {
        return stage.getScene().getRoot().lookupAll("#" + id).stream()
                .filter(node -> !node.isDisabled())
                .filter(node -> Stream.iterate(node, each -> each != null, Node::getParent)
                        .allMatch(Node::isVisible))
                .findFirst();
    }

    private static void await(String what, BooleanSupplier condition) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        do {
            if (System.nanoTime() > end) {
                throw new IllegalStateException("Waited in vain for " + what);
            }
            LockSupport.parkNanos(GLANCE.toNanos());
        } while (!onFx(condition::getAsBoolean));
    }

    private static <T> T onFx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
