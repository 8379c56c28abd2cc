package org.caucus.ui.abstractaccount;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The form for changes to the module. Its buttons depend on who the authority is. */
public final class ModuleChangeView extends StackPane {

    private static final int ROLE_WIDTH = 200;

    public ModuleChangeView(ModuleChangeViewModel model) {
        VBox changes = Layouts.card(
                Inputs.text("support", "Codes to allow as proxies", "Their ids, separated by commas", model.added),
                Inputs.text("drop", "Codes to allow no longer", "Their ids, separated by commas", model.removed));
        model.roles.forEach(role -> changes.getChildren().add(role(role, model.book)));
        changes.getChildren()
                .add(new HBox(
                        24,
                        Inputs.number("max-gas-before", "Gas limit before a transaction", "", model.gasBefore),
                        Inputs.number("max-gas-after", "Gas limit after it", "", model.gasAfter)));
        ObservableValue<Boolean> governed = model.way.map(
                way -> way.filter(found -> found.module().isGoverned()).isPresent());
        getChildren()
                .add(new FormPage(
                                "Change the abstractaccount module",
                                "What you leave empty stays as it is.",
                                Layouts.slot(model.way, way -> Callouts.info(explain(way))),
                                changes,
                                Layouts.shownIf(governed, motion(model)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Layouts.slot(model.way, way -> buttons(model, way))));
    }

    private static Node role(ModuleChangeViewModel.Role role, AddressBook book) {
        String id = Phrases.lower(role.directory);
        VBox name = Inputs.text(id + "-role", Phrases.capitalised(id) + "'s role", role.name);
        name.setMinWidth(ROLE_WIDTH);
        name.setPrefWidth(ROLE_WIDTH);
        return new HBox(
                Layouts.CLOSE,
                name,
                Layouts.growing(Inputs.address(id + "-address", "The " + id + "'s contract", role.address, book)));
    }

    private static VBox motion(ModuleChangeViewModel model) {
        return Layouts.card(
                "The governance proposal",
                Inputs.text("title", "Title", model.title),
                Inputs.lines("summary", "Summary", 2, model.summary),
                Inputs.text("deposit", "Deposit", "Such as 10 " + model.feeSymbol(), model.deposit),
                Inputs.text("metadata", "Metadata (optional)", "Usually a link to more", model.metadata),
                Inputs.signer("proposer", "Submitted by", model.proposers, model.proposer));
    }

    private static String explain(ModuleChangeViewModel.Way way) {
        if (way.module().isGoverned()) {
            return "The module's authority is the chain's governance, so a change takes a vote of its stakers.";
        }
        return "The module's authority is " + way.authority() + "."
                + (way.signer().isEmpty() && way.account().isEmpty()
                        ? " It is not among your keys or accounts, so you cannot change the module from here."
                        : "");
    }

    private static Node buttons(ModuleChangeViewModel model, ModuleChangeViewModel.Way way) {
        if (way.module().isGoverned()) {
            return Layouts.row(
                    Buttons.of("submit-file", "Submit a file instead…", Feather.FOLDER, model::submitFile),
                    Buttons.of("save-proposal", "Save as proposal.json…", Feather.SAVE, model::saveProposal),
                    Buttons.primary("review", "Review…", model::submitProposal));
        }
        return way.account()
                .<Node>map(account -> Buttons.primary("compose", "Propose it…", () -> model.compose(account)))
                .or(() -> way.signer().map(signer -> Buttons.primary("review", "Review…", () -> model.decree(signer))))
                .orElseGet(Layouts::row);
    }
}
