package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.ui.Nodes.ancestry;
import static org.caucus.ui.Nodes.shownUnder;
import static org.caucus.ui.Nodes.textOf;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Theme;
import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.shell.MainWindow;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Preferences;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Works the real window as a user does: it sees only what is visible, and clicks only what is enabled. With the system
 * property {@code screenshots} set to a folder, {@link #photograph} saves the window there in both themes. The window is as small as
 * we support, unless {@code screenshots.width} and {@code screenshots.height} say otherwise.
 */
final class WindowDriver implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration SETTLING = Duration.ofSeconds(10);
    private static final int WIDTH = Integer.getInteger("screenshots.width", 1024);
    private static final int HEIGHT = Integer.getInteger("screenshots.height", 700);

    private final FxRobot robot = new FxRobot();
    private final ScriptedPicker picker = new ScriptedPicker();
    private final Stage stage;
    private final MainWindow window;

    WindowDriver(Caucus caucus) throws TimeoutException {
        FxToolkit.registerPrimaryStage();
        Preferences.Theme theme = caucus.preferences().read().theme();
        this.stage = onFx(Stage::new);
        this.window = onFx(() -> {
            MainWindow opened = new MainWindow(stage, caucus, theme, picker, Route.Fixed.HOME);
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(WIDTH);
            stage.setHeight(HEIGHT);
            return opened;
        });
        await("the window", stage::isShowing);
    }

    void resize(int width, int height) {
        robot.interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
    }

    /** Makes room for a second window on the same screen, and comes to the front. */
    void moveTo(int x, int y) {
        robot.interact(() -> {
            stage.setX(x);
            stage.setY(y);
            stage.toFront();
            stage.requestFocus();
        });
    }

    /** Saves what the window shows, as a user's screenshot does. */
    Path screenshot(Path file) {
        save(onFx(() -> stage.getScene().snapshot(null)), file);
        return file;
    }

    /** Opens a screen without looking for the way there. */
    void goTo(Route route) {
        robot.interact(() -> window.go(route));
        waitsForTheScreen();
    }

    void tabsAllTheWayRound(String screen) {
        assertThat(onFx(() -> TabWalk.faults(stage.getScene())))
                .as("faults on the way round " + screen)
                .isEmpty();
    }

    void click(String selector) {
        click(selector, 0);
    }

    void click(String selector, int index) {
        Node target = enabled(selector, index);
        scrollTo(target);
        // A list that is read or laid out again replaces its rows.
        if (onFx(() -> target.getScene() == null)) {
            click(selector, index);
        } else {
            robot.clickOn(target);
        }
    }

    /** Waits until nothing is being read, so that what is clicked next is not about to be replaced. */
    void waitsForTheScreen() {
        WaitForAsyncUtils.waitForFxEvents();
        await("the end of the reading", () -> visible("#cancel-work").isEmpty());
    }

    void fill(String selector, String text) {
        fill(selector, 0, text);
    }

    /** Replaces an input's text, as pasting does. */
    void fill(String selector, int index, String text) {
        TextInputControl input = (TextInputControl) enabled(selector, index);
        robot.interact(() -> {
            input.requestFocus();
            input.setText(text);
        });
    }

    void choose(String selector, String option) {
        await(
                "the option " + option,
                () -> visible(selector).stream().anyMatch(box -> select((ComboBox<?>) box, option)));
    }

    /** Has the next file dialog answered with these. */
    void willPick(Path... files) {
        picker.next(List.of(files));
    }

    void press(KeyCode... keys) {
        robot.type(keys);
    }

    void types(String text) {
        robot.write(text, 0);
    }

    /** Waits for the keyboard to come to the control. */
    void isOn(String id) {
        await(
                "the keyboard to be on " + id,
                () -> Optional.ofNullable(stage.getScene().getFocusOwner())
                        .filter(owner -> id.equals(owner.getId()))
                        .isPresent());
    }

    /** Presses Tab until the keyboard is on the control. */
    void tabTo(String id) {
        enabled("#" + id, 0);
        for (int presses = 0;
                !onFx(() -> id.equals(stage.getScene().getFocusOwner().getId()));
                presses++) {
            assertThat(presses).as("presses of Tab on the way to " + id).isLessThan(60);
            press(KeyCode.TAB);
        }
    }

    /** Waits for the review, accepts its risks, signs it, and waits until it is gone. */
    void sign() {
        await("the review", () -> !visible("#sign").isEmpty());
        // Pressed rather than clicked: the sheet may still be finding its size, and so its buttons their place.
        await("the signing", () -> {
            visible(".acceptance").forEach(box -> ((CheckBox) box).setSelected(true));
            List<Node> buttons = visible("#read-on").isEmpty() ? visible("#sign") : visible("#read-on");
            buttons.forEach(button -> ((Button) button).fire());
            return buttons.isEmpty();
        });
        await("the review to close", () -> visible("#signing").isEmpty());
    }

    /** Pages through the review to its end. */
    void readsToTheEnd() {
        await("the review", () -> !visible("#signing #actions").isEmpty());
        WaitForAsyncUtils.waitForFxEvents();
        await("the end of the review", () -> {
            List<Node> buttons = visible("#read-on");
            buttons.forEach(button -> ((Button) button).fire());
            return buttons.isEmpty();
        });
    }

    /** Drops files on the window. The headless toolkit carries no data in a drag, so its event is made here. */
    void drop(Path... files) {
        robot.interact(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(
                    Map.of(DataFormat.FILES, Stream.of(files).map(Path::toFile).toList()));
            Event.fireEvent(
                    stage.getScene().getRoot(),
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
    }

    void sees(String text) {
        await(
                "the text \"" + text + "\"",
                () -> textOf(stage.getScene().getRoot()).contains(text));
    }

    void sees(String selector, String text) {
        await(
                "\"" + text + "\" in " + selector,
                () -> visible(selector).stream().anyMatch(node -> textOf(node).contains(text)));
    }

    void seesNo(String selector) {
        await(selector + " to go", () -> visible(selector).isEmpty());
    }

    List<String> texts(String selector) {
        enabled(selector, 0);
        return onFx(() ->
                visible(selector).stream().map(node -> textOf(node).strip()).toList());
    }

    void scrollsTo(String selector) {
        scrollTo(enabled(selector, 0));
    }

    boolean shows(String selector) {
        return onFx(() -> !visible(selector).isEmpty());
    }

    boolean isDisabled(String selector) {
        return onFx(() -> visible(selector).get(0).isDisabled());
    }

    /** Fails if {@link SceneAudit} finds a fault that does not pass, as those of a screen that is still settling do. */
    void photograph(String name) {
        Supplier<List<String>> faults = () -> SceneAudit.faults(stage.getScene().getRoot());
        saveInBothThemes(name);
        try {
            WaitForAsyncUtils.waitFor(
                    SETTLING.toSeconds(),
                    TimeUnit.SECONDS,
                    () -> onFx(faults::get).isEmpty());
        } catch (TimeoutException e) {
            assertThat(onFx(faults::get)).as("faults of the screen " + name).isEmpty();
        }
    }

    private void saveInBothThemes(String name) {
        String folder = System.getProperty("screenshots");
        if (folder == null) {
            return;
        }
        robot.sleep(500);
        String current = onFx(Application::getUserAgentStylesheet);
        for (Theme theme : List.of(new PrimerDark(), new PrimerLight())) {
            robot.interact(() -> Application.setUserAgentStylesheet(theme.getUserAgentStylesheet()));
            WaitForAsyncUtils.waitForFxEvents();
            save(
                    onFx(() -> stage.getScene().snapshot(null)),
                    Path.of(folder, name + (theme.isDarkMode() ? "-dark.png" : ".png")));
        }
        robot.interact(() -> Application.setUserAgentStylesheet(current));
    }

    private void scrollTo(Node target) {
        WaitForAsyncUtils.waitForFxEvents();
        robot.interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            ancestry(target)
                    .filter(ScrollPane.class::isInstance)
                    .map(ScrollPane.class::cast)
                    .findFirst()
                    .ifPresent(scroll -> {
                        double top = scroll.getContent()
                                .sceneToLocal(target.localToScene(0, 0))
                                .getY();
                        double view = scroll.getViewportBounds().getHeight();
                        double hidden = scroll.getContent().getLayoutBounds().getHeight() - view;
                        scroll.setVvalue(hidden <= 0 ? 0 : Math.max(0, Math.min(1, (top - view / 2) / hidden)));
                    });
        });
    }

    private Node enabled(String selector, int index) {
        Supplier<List<Node>> found = () ->
                visible(selector).stream().filter(node -> !node.isDisabled()).toList();
        await(selector, () -> found.get().size() > index);
        return onFx(() -> found.get().get(index));
    }

    private List<Node> visible(String selector) {
        // A label has its text, and a scroll pane its content, only once it has a skin.
        stage.getScene().getRoot().applyCss();
        Set<Node> matching = stage.getScene().getRoot().lookupAll(selector);
        return shownUnder(stage.getScene().getRoot()).filter(matching::contains).toList();
    }

    private void await(String what, BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS, () -> onFx(condition::getAsBoolean));
        } catch (TimeoutException e) {
            saveInBothThemes("failure");
            throw new AssertionError(
                    "Waited in vain for " + what + ". The window says:\n"
                            + onFx(() -> textOf(stage.getScene().getRoot())),
                    e);
        }
    }

    private static <T> boolean select(ComboBox<T> box, String option) {
        Optional<T> item = box.getItems().stream()
                .filter(each -> box.getConverter().toString(each).equals(option))
                .findFirst();
        item.ifPresent(box.getSelectionModel()::select);
        return item.isPresent();
    }

    private static <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
    }

    private static void save(Image image, Path file) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        BufferedImage png = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) png.getRaster().getDataBuffer()).getData();
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        try {
            Files.createDirectories(file.getParent());
            ImageIO.write(png, "png", file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        robot.interact(stage::hide);
        window.close();
    }
}
