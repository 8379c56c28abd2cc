package org.caucus.ui.newaccount;

import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;

/** The form for an import. */
public final class ImportAccountView extends StackPane {

    public ImportAccountView(ImportAccountViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Import an account",
                                "Follow an account that exists already, and vote in it if one of your keys is a member. Nothing is signed.",
                                Layouts.card(
                                        Inputs.text(
                                                "account-name", "Name of the account", "Only you see it", model.name),
                                        Inputs.text(
                                                "account-address",
                                                "Its address",
                                                "Or that of its Vote or Membership contract",
                                                model.address)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("next", "Import", model::importAccount)));
    }
}
