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

/** Shows the review. No key signs by default: Enter does only in the password field. */
final class SigningSheet extends Sheet {

    SigningSheet(SigningViewModel<?> model) {
        super(720, model::cancel);
        setId("signing");
        title().bind(model.review.map(
                review -> review.map(shown -> "Review: " + shown.heading()).orElse("Review")));

        VBox password = Inputs.password("password", "Keystore password", model.password);
        password.addEventHandler(ActionEvent.ACTION, event -> model.sign());
        Button faucet = Layouts.shownIf(
                model.activity.failure().map(failure -> model.curableByFaucet().isPresent()),
                Buttons.of("get-play-money", "Get play money", Feather.DROPLET, model::getPlayMoney, Styles.ACCENT));
        Button cancel = Buttons.of("cancel", "Cancel", model::cancel);
        cancel.textProperty().bind(model.spent.map(spent -> spent ? "Close" : "Cancel"));
        Button sign = Buttons.of("sign", "Sign and send", Feather.EDIT_3, model::sign, Styles.ACCENT);
        BooleanBinding signable = Bindings.createBooleanBinding(
                () -> model.review.get().isPresent() && !model.spent.get(), model.review, model.spent);

        Button adjust = Buttons.of(
                "adjust-gas", "Adjust the fee", () -> model.adjustsGas.set(true), Styles.FLAT, Styles.ACCENT);
        HBox gas = new HBox(
                24,
                Inputs.number("gas-margin", "Margin", "times the estimate", model.gasMargin),
                Inputs.number("gas-limit", "Or a gas limit", "", model.gasLimit));

        fill(
                Layouts.column(0, Layouts.slot(model.review, SigningSheet::review)),
                Layouts.slot(model.review, review -> Layouts.facts(review.facts())),
                Layouts.shownIf(model.adjustsGas, gas),
                Callouts.of(model.activity),
                Layouts.shownIf(model.asksPassword, password),
                Layouts.row(
                        Layouts.shownIf(signable.and(model.adjustsGas.not()), adjust),
                        Layouts.spacer(),
                        cancel,
                        faucet,
                        Layouts.shownIf(signable, sign)));
        model.adjustsGas.addListener((unused, was, adjusts) -> {
            if (adjusts) {
                Platform.runLater(() -> gas.lookup("#gas-limit").requestFocus());
            }
        });
        model.asksPassword.subscribe(
                asks -> Platform.runLater(() -> (asks ? password.lookup("#password") : cancel).requestFocus()));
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
