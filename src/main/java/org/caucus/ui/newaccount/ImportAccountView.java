package org.caucus.ui.newaccount;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** The form for an import. */
public final class ImportAccountView extends StackPane {

    public ImportAccountView(ImportAccountViewModel model) {
        VBox address = Inputs.text("account-address", "Its address", "Or that of any of its contracts", model.address);
        address.lookup("#account-address").getStyleClass().add("address-input");
        getChildren()
                .add(new FormPage(
                                "Import an account",
                                "Follow an account that exists already, and vote in it if one of your keys is a member. Nothing is signed.",
                                Layouts.card(
                                        Inputs.text(
                                                "account-name", "Name of the account", "Only you see it", model.name),
                                        address,
                                        Texts.hint(
                                                "A Super Account, a DAO DAO DAO, or a cw3-flex-multisig or cw3-fixed-multisig of cw-plus 1 or 2.")),
                                Layouts.shownIf(
                                        Bindings.isNotEmpty(model.created),
                                        Layouts.card(
                                                "Created by your keys",
                                                Layouts.each(
                                                        Layouts.column(Layouts.CLOSE),
                                                        model.created,
                                                        wallet -> Layouts.row(
                                                                Layouts.growing(Texts.withAddresses(wallet.toString())),
                                                                Buttons.of(
                                                                        "use-address",
                                                                        "Use",
                                                                        () -> model.address
                                                                                .text()
                                                                                .set(wallet.toString()),
                                                                        Styles.SMALL))))))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("next", "Import", model::importAccount)));
    }
}
