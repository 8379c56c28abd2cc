package org.caucus.ui.payment;

import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Layouts;

/** The form for a payment from a key. */
public final class SendView extends StackPane {

    public SendView(SendViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Send from " + model.sender.name(),
                                "This spends the key's own funds. To pay from a Super Account, make a proposal there.",
                                Layouts.card(new PaymentView(model.payment)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("review", "Review…", model::review)));
    }
}
