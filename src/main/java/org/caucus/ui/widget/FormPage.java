package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.problem.Problem;

/** A screen that is filled in: its inputs scroll, while its foot, with the buttons, progress and errors, always shows. */
public final class FormPage extends BorderPane {

    private final ScrollPane page;
    private final VBox foot = Layouts.column(12);

    public FormPage(String title, String purpose, Node... inputs) {
        this.page = Layouts.formPage(title, purpose, inputs);
        foot.setMaxWidth(Layouts.FORM_WIDTH);
        // ControlsFX shows an error in a later turn of its own, which this has to come after.
        foot.addEventFilter(ActionEvent.ACTION, pressed -> {
            if (pressed.getTarget() instanceof Button) {
                Platform.runLater(() -> Platform.runLater(this::showFirstError));
            }
        });
        setCenter(page);
        setBottom(Layouts.styled(Layouts.column(0, foot), "form-foot"));
    }

    /** Puts in the foot what must be seen before a button is pressed, wherever the page is scrolled to. */
    public FormPage pinning(Node conclusion) {
        foot.getChildren().add(conclusion);
        return this;
    }

    /** Says that there is nobody to sign, before the form is filled in for nothing. */
    public FormPage signedBy(ObservableList<?> signers, Activity loading) {
        Node warning = Callouts.warning("You need a key to sign this. Create or import one under Keys.");
        return pinning(
                Layouts.shownIf(Bindings.isEmpty(signers).and(loading.busy().not()), Layouts.named("no-key", warning)));
    }

    /** Ends the foot. The inputs cannot be edited while what they said is being saved. */
    public FormPage withFoot(Activity activity, Node... buttons) {
        page.getContent()
                .disableProperty()
                .bind(activity.busy().and(activity.cancellable().not()));
        page.addEventFilter(KeyEvent.KEY_TYPED, key -> {
            boolean correcting = key.getCharacter().chars().anyMatch(typed -> !Character.isISOControl(typed));
            if (correcting && activity.problem().map(Problem::message).equals(Optional.of(Field.SOME_ARE_MARKED))) {
                activity.clear();
            }
        });
        foot.getChildren().addAll(Callouts.of(activity), Layouts.row(buttons));
        return this;
    }

    /** Goes back to the top, and takes the keyboard there, whenever the step changes. */
    public FormPage inSteps(ObservableValue<?> step) {
        step.addListener((unused, old, next) -> Platform.runLater(() -> {
            page.setVvalue(0);
            Focus.toStart(this);
        }));
        return this;
    }

    /** Brings the top of an input into the upper part of the page. */
    public void scrollTo(Node input) {
        applyCss();
        layout();
        scrollTo(topOf(input) - page.getViewportBounds().getHeight() / 8);
    }

    private void showFirstError() {
        applyCss();
        layout();
        Focus.first(page, ".text-input", Styles.STATE_DANGER).ifPresent(Node::requestFocus);
        page.getContent().lookupAll(".field-error").stream()
                .filter(Focus::isShown)
                .mapToDouble(this::topOf)
                .min()
                .ifPresent(top -> scrollTo(top - page.getViewportBounds().getHeight() / 2));
    }

    private double topOf(Node node) {
        return page.getContent().sceneToLocal(node.localToScene(0, 0)).getY();
    }

    private void scrollTo(double offset) {
        double overflow = page.getContent().getLayoutBounds().getHeight()
                - page.getViewportBounds().getHeight();
        page.setVvalue(Math.max(0, Math.min(1, offset / Math.max(1, overflow))));
    }
}
