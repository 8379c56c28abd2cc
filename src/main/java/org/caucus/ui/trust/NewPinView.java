package org.caucus.ui.trust;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** The hash to compare, and the consent to pin it. */
public final class NewPinView extends StackPane {

    public NewPinView(NewPinViewModel model) {
        CheckBox compared = Layouts.named(
                "compared", new CheckBox("I have compared both with an independent source, and they are the same"));
        compared.setWrapText(true);
        compared.selectedProperty().bindBidirectional(model.compared);
        VBox card = Layouts.named(
                "offer",
                Layouts.card(
                        Layouts.facts(model.offer.pin().origin()),
                        Layouts.column(
                                Layouts.TIGHT,
                                Texts.muted("Validators hash"),
                                Texts.of(model.offer.pin().groupedHash(), "fingerprint"))));
        model.offer.notes().forEach(note -> card.getChildren().add(Callouts.of(note)));
        card.getChildren()
                .addAll(
                        Inputs.number(
                                "trusting-period",
                                "Trusting period",
                                "without a verified request, after which you must pin again.",
                                model.period),
                        compared);
        getChildren()
                .add(new FormPage("Pin a network", PinsView.PURPOSE, card)
                        .withFoot(
                                model.activity(),
                                Buttons.of("cancel", "Cancel", model::leave),
                                Buttons.disabledIf(model.compared.not(), Buttons.primary("pin", "Pin", model::pin))));
    }
}
