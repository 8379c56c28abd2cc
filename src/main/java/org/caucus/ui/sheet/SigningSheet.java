package org.caucus.ui.sheet;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.ActionTree;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Review;
import org.kordamp.ikonli.feather.Feather;

/** Shows the review. It offers to sign only once all of it has been in view, and Enter signs only in the password field. */
final class SigningSheet extends Sheet {

    SigningSheet(SigningViewModel<?> model) {
        super(720, model::cancel);
        setId("signing");
        title().bind(model.review.map(
                review -> review.map(shown -> "Review: " + shown.heading()).orElse("Review")));

        BooleanBinding unseen = hasUnseenPart();
        VBox password = Inputs.password("password", "Keystore password", model.password);
        password.addEventHandler(ActionEvent.ACTION, event -> {
            if (unseen.get()) {
                turnPage(1);
            } else {
                model.sign();
            }
        });
        HBox gas = new HBox(
                24,
                Inputs.number("gas-margin", "Margin", "times the estimate", model.gasMargin),
                Inputs.number("gas-limit", "Or a gas limit", "", model.gasLimit));
        Button cancel = Buttons.of("cancel", "", model::cancel);
        cancel.textProperty().bind(model.spent.map(spent -> spent ? "Close" : "Cancel"));

        fill(
                Layouts.slot(model.review, SigningSheet::review),
                Layouts.slot(model.review, review -> Layouts.facts(review.facts())),
                Layouts.shownIf(model.adjustsGas, gas),
                Callouts.of(model.activity),
                Layouts.shownIf(model.asksPassword, password),
                buttons(model, cancel, unseen));
        model.adjustsGas.addListener((unused, was, adjusts) ->
                Platform.runLater(() -> (adjusts ? gas.lookup("#gas-limit") : cancel).requestFocus()));
        model.asksPassword.subscribe(
                asks -> Platform.runLater(() -> (asks ? password.lookup("#password") : cancel).requestFocus()));
    }

    /** The button that reads on stands apart from the one that signs, so that one click too many signs nothing. */
    private Node buttons(SigningViewModel<?> model, Button cancel, BooleanBinding unseen) {
        BooleanBinding open = Bindings.createBooleanBinding(
                () -> model.review.get().isPresent() && !model.spent.get(), model.review, model.spent);
        Button adjust = Buttons.of(
                "adjust-gas", "Adjust the fee", () -> model.adjustsGas.set(true), Styles.FLAT, Styles.ACCENT);
        Button readOn = Buttons.of(
                "read-on",
                "There is more to read",
                Feather.CHEVRONS_DOWN,
                () -> turnPage(1),
                Styles.ACCENT,
                Styles.BUTTON_OUTLINED);
        Button faucet =
                Buttons.of("get-play-money", "Get play money", Feather.DROPLET, model::getPlayMoney, Styles.ACCENT);
        Button sign = Buttons.disabledIf(
                unseen, Buttons.of("sign", "Sign and send", Feather.EDIT_3, model::sign, Styles.ACCENT));
        return Layouts.row(
                Layouts.shownIf(open.and(model.adjustsGas.not()), adjust),
                Layouts.shownIf(open.and(unseen), readOn),
                Layouts.spacer(),
                cancel,
                Layouts.shownIf(
                        model.activity
                                .failure()
                                .map(failure -> model.curableByFaucet().isPresent()),
                        faucet),
                Layouts.shownIf(open, sign));
    }

    private static Node review(Review review) {
        VBox content = Layouts.column(12);
        review.notes().stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Callouts::of)
                .forEach(content.getChildren()::add);
        content.getChildren()
                .add(Layouts.styled(
                        Layouts.card(
                                review.actions().stream().map(ActionTree::of).toArray(Node[]::new)),
                        "inset"));
        review.notes().stream()
                .filter(note -> note.level() == Note.Level.INFO)
                .map(Callouts::of)
                .forEach(content.getChildren()::add);
        return content;
    }
}
