package org.caucus.ui.sheet;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.caucus.ui.review.ReviewParts;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.kordamp.ikonli.feather.Feather;

/** The review of a transaction that is signed and sent from here, or exported to be signed elsewhere. */
final class SigningSheet extends ReviewSheet {

    SigningSheet(SigningViewModel<?> model) {
        super(model.consent, model::sign, model::cancel);
        title().bind(model.review.map(
                review -> review.map(shown -> "Review: " + shown.heading()).orElse("Review")));
        HBox gas = new HBox(
                24,
                Inputs.number("gas-margin", "Margin", "times the estimate", model.gasMargin),
                Inputs.number("gas-limit", "Or a gas limit", "", model.gasLimit));
        Button cancel = Buttons.of("cancel", "", model::cancel);
        cancel.textProperty().bind(model.spent.map(spent -> spent ? "Close" : "Cancel"));
        fill(
                Layouts.slot(model.review, review -> ReviewParts.whole(review.assessment(), review.notes())),
                Layouts.slot(model.review, review -> Layouts.facts(review.facts())),
                Layouts.shownIf(model.adjustsGas, gas),
                Callouts.of(model.activity),
                consent(cancel),
                buttons(model, cancel));
        model.adjustsGas.addListener((unused, was, adjusts) ->
                Platform.runLater(() -> (adjusts ? gas.lookup("#gas-limit") : cancel).requestFocus()));
    }

    private Node buttons(SigningViewModel<?> model, Button cancel) {
        BooleanBinding open = Bindings.createBooleanBinding(
                () -> model.review.get().isPresent() && !model.spent.get(), model.review, model.spent);
        Button adjust = Buttons.of(
                "adjust-gas", "Adjust the fee", () -> model.adjustsGas.set(true), Styles.FLAT, Styles.ACCENT);
        Button faucet =
                Buttons.of("get-play-money", "Get play money", Feather.DROPLET, model::getPlayMoney, Styles.ACCENT);
        // It goes once it is pressed, which would leave the keyboard on whichever button comes next.
        faucet.addEventFilter(ActionEvent.ACTION, pressed -> cancel.requestFocus());
        Button export = Buttons.of("export-request", "Export…", model::export);
        export.setTooltip(new Tooltip("Write a signing request, to sign it on a machine with no network"));
        export.setAccessibleText("Export a signing request");
        Button exportOnly = Buttons.of(
                "export-request", "Export for offline signing…", Feather.UPLOAD, model::export, Styles.ACCENT);
        Button code = Buttons.of("export-code", "QR code", Feather.GRID, model::exportAsCode);
        code.setTooltip(new Tooltip("Show a signing request as a QR code, to sign it on a machine with no network"));
        code.setAccessibleText("Export a signing request as a QR code");
        return Layouts.row(
                Layouts.shownIf(open.and(model.adjustsGas.not()), adjust),
                readOn(open),
                Layouts.spacer(),
                cancel,
                Layouts.shownIf(
                        model.activity
                                .failure()
                                .map(failure -> model.curableByFaucet().isPresent()),
                        faucet),
                Layouts.shownIf(open, code),
                Layouts.shownIf(open.and(model.hasKey), export),
                Layouts.shownIf(open.and(model.hasKey.not()), exportOnly),
                Layouts.shownIf(open.and(model.hasKey), signButton("Sign and send")));
    }
}
