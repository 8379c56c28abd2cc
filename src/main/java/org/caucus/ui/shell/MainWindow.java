package org.caucus.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.sheet.FilePicker;
import org.caucus.ui.sheet.Sheets;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Focus;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Preferences;

/** The window. Make it on the JavaFX thread, and close it on another once its stage is hidden. */
public final class MainWindow implements AutoCloseable {

    private static final Duration POLL_EVERY = Duration.seconds(1.5);

    private final Workers workers = new Workers();
    private final BorderPane frame = new BorderPane();

    private final StackPane content = new StackPane();
    private final ShellViewModel model;

    /**
     * Shows the window, once it has something to show.
     *
     * @param theme read beforehand, so that the window opens in it without touching the disk
     */
    public MainWindow(Stage stage, Caucus caucus, Preferences.Theme theme, FilePicker picker, Route first) {
        Sheets sheets = new Sheets(frame, picker);
        this.model = new ShellViewModel(caucus, theme, workers, sheets::dialogs);
        model.theme.subscribe(MainWindow::applyTheme);
        model.place.subscribe(this::replaceScreen);
        model.inDialog.bind(sheets.isOpen());
        content.setMinHeight(0);
        content.setPrefHeight(0);
        SideBar sideBar = new SideBar(model);
        frame.setLeft(sideBar);
        NewsPane news = new NewsPane(Layouts.column(0, Banner.of(model), trouble(), Layouts.growing(content)));
        model.onNews(news::tell);
        frame.setCenter(news);

        Scene scene = new Scene(sheets);
        scene.getStylesheets().add(resource("caucus.css"));
        Stream.of(KeyEvent.KEY_PRESSED, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL)
                .forEach(input -> scene.addEventFilter(input, event -> model.userIsActive()));
        FileDrop.on(scene, sheets.isOpen(), model::drop);
        scene.getAccelerators().put(new KeyCodeCombination(KeyCode.O, KeyCombination.SHORTCUT_DOWN), model::openFiles);
        Keyboard.on(scene, sideBar, content);

        Timeline polling = new Timeline(new KeyFrame(POLL_EVERY, event -> model.poll()));
        polling.setCycleCount(Animation.INDEFINITE);
        polling.play();

        stage.setTitle("Caucus");
        stage.getIcons().add(new Image(resource("caucus.png")));
        stage.setScene(scene);
        fit(stage);
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> polling.stop());
        new Curtain(stage, model);
        model.start(first);
    }

    private static String resource(String name) {
        return Objects.requireNonNull(MainWindow.class.getResource(name)).toExternalForm();
    }

    /** Shows a screen as the side bar would, asking first if that leaves a form half filled. */
    public void go(Route route) {
        model.choose(route);
    }

    private static void fit(Stage stage) {
        Rectangle2D place = placeOn(javafx.stage.Screen.getPrimary().getVisualBounds());
        // Under some window managers JavaFX opens a window at its least size, so at first that is the wanted one.
        stage.addEventHandler(WindowEvent.WINDOW_SHOWING, event -> {
            stage.setMinWidth(stage.getWidth());
            stage.setMinHeight(stage.getHeight());
        });
        stage.focusedProperty()
                .subscribe((before, focused) -> Platform.runLater(() -> {
                    stage.setMinWidth(Math.min(1000, place.getWidth()));
                    stage.setMinHeight(Math.min(640, place.getHeight()));
                }));
        stage.setX(place.getMinX());
        stage.setY(place.getMinY());
        stage.setWidth(place.getWidth());
        stage.setHeight(place.getHeight());
    }

    /** Where the window opens, its title bar included: in the middle, and never beyond an edge. */
    static Rectangle2D placeOn(Rectangle2D screen) {
        double width = Math.min(1180, screen.getWidth());
        double height = Math.min(810, screen.getHeight());
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
    }

    private void replaceScreen(Optional<ShellViewModel.Place> place) {
        Optional<Screens.Shown> next = place.map(there -> Screens.at(there.route(), there.workspace()));
        model.screen.get().ifPresent(Screen::hide);
        model.screen.set(next.map(Screens.Shown::model));
        content.getChildren().setAll(next.map(Screens.Shown::view).stream().toList());
        next.ifPresent(shown -> {
            shown.model().show();
            Focus.enter(shown.view(), shown.model().activity());
        });
    }

    /** What is wrong beyond any one screen, and the wait for the first screen. */
    private Node trouble() {
        BooleanBinding failed = Bindings.createBooleanBinding(
                () -> model.activity.failure().get().isPresent(), model.activity.failure());
        BooleanBinding blank =
                Bindings.createBooleanBinding(() -> model.place.get().isEmpty(), model.place);
        BooleanBinding troubled = Bindings.isNotEmpty(model.troubles);
        Button retry = Buttons.of("retry", "Try again", model::retry);
        VBox box = Layouts.column(
                Layouts.CLOSE,
                Callouts.of(model.activity),
                Layouts.shownIf(troubled, Layouts.each(Layouts.column(Layouts.CLOSE), model.troubles, Callouts::of)),
                Layouts.shownIf(blank.or(troubled).and(model.activity.busy().not()), retry));
        return Layouts.shownIf(failed.or(blank).or(troubled), Layouts.styled(box, "trouble"));
    }

    private static void applyTheme(Preferences.Theme theme) {
        Application.setUserAgentStylesheet(
                (theme == Preferences.Theme.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    @Override
    public void close() {
        workers.close();
    }
}
