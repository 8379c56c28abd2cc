package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.review.Note;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Sentences that stand out: notes, warnings and errors. Each has an icon, so that colour is never the only sign. */
public final class Callouts {

    private Callouts() {}

    public static Node of(Note note) {
        return note.level() == Note.Level.WARNING ? warning(note.text()) : info(note.text());
    }

    public static Node info(String text) {
        return of("info", Feather.INFO, Texts.withAddresses(text));
    }

    public static Node warning(String text) {
        return of("caution", Feather.ALERT_TRIANGLE, Texts.withAddresses(text));
    }

    /** The sentence, with the chain's own words one click away. */
    public static Node of(Problem problem) {
        VBox content = Layouts.column(Layouts.TIGHT, Texts.withAddresses(problem.message()));
        if (!problem.original().isEmpty()) {
            BooleanProperty opened = new SimpleBooleanProperty();
            Hyperlink more = Layouts.named("show-original", new Hyperlink("Show the original message"));

            TextArea original = Layouts.styled(Inputs.area("original", 4), "address-input");
            original.setText(problem.original());
            original.setAccessibleText("The original message");
            original.setEditable(false);
            more.setOnAction(event -> {
                opened.set(true);
                original.requestFocus();
            });

            content.getChildren().addAll(Layouts.shownIf(opened.not(), more), Layouts.shownIf(opened, original));
        }
        return of("problem", Feather.ALERT_OCTAGON, content);
    }

    /** What a screen is doing, with a way to cancel it, or else what went wrong. */
    public static VBox of(Activity activity) {
        ProgressIndicator spinner = new ProgressIndicator();
        spinner.setPrefSize(20, 20);
        // A spinner keeps the window repainting even while it is hidden, unless it is told that it is done.
        spinner.progressProperty()
                .bind(activity.doing().map(doing -> doing.isEmpty() ? 0.0 : ProgressIndicator.INDETERMINATE_PROGRESS));
        Button cancel = Layouts.shownIf(
                activity.cancellable(), Buttons.of("cancel-work", "Stop", activity::cancel, Styles.SMALL, Styles.FLAT));
        HBox progress = Layouts.shownIf(
                activity.busy(), Layouts.row(spinner, Texts.of(activity.doing(), Styles.TEXT_MUTED), cancel));
        VBox problem = Layouts.slot(activity.failure().map(failure -> failure.map(Problem::of)), Callouts::of);
        return Layouts.shownIf(
                progress.visibleProperty().or(problem.visibleProperty()),
                Layouts.column(Layouts.CLOSE, progress, problem));
    }

    /** A mark small enough to come and go in a row without moving what is below it. */
    public static Node caveat(Screen screen) {
        return Layouts.slot(screen.caveat(), caveat -> {
            Label mark = Layouts.named("caveat", Texts.pill(caveat.text(), "caution"));
            mark.setTooltip(new Tooltip(caveat.why()));
            mark.setAccessibleHelp(caveat.why());
            return mark;
        });
    }

    public static Node of(String tone, Ikon icon, Region content) {
        return Layouts.styled(new HBox(10, new FontIcon(icon), Layouts.growing(content)), "callout", tone);
    }
}
