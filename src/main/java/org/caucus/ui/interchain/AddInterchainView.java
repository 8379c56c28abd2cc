package org.caucus.ui.interchain;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.words.Phrases;

/** The form for a further interchain account. */
public final class AddInterchainView extends StackPane {

    public AddInterchainView(AddInterchainViewModel model) {
        BooleanBinding creating = model.way.isEqualTo(AddInterchainViewModel.Way.CREATE);
        VBox ordering = Layouts.column(
                Layouts.TIGHT,
                Inputs.labelled(
                        "Channel",
                        Inputs.segments(
                                "ordering",
                                List.of(AddInterchainViewModel.Ordering.values()),
                                choice -> Phrases.capitalised(Phrases.lower(choice)),
                                model.ordering)),
                Texts.hint(
                        "One timeout closes an ordered channel. Automatic is unordered where the host is known to take that."));
        VBox create = Layouts.card(
                Layouts.column(
                        Layouts.TIGHT,
                        Inputs.text("connection", "IBC connection to the host", model.connection),
                        Layouts.named("leads-to", Texts.of(model.leadsTo, Styles.TEXT_MUTED, Styles.TEXT_SMALL))),
                Layouts.shownIf(model.legacy.not(), ordering));
        if (model.offersLegacy()) {
            create.getChildren()
                    .add(Inputs.check(
                            "legacy",
                            "Use the old controller, version 0.1",
                            "Its channel is ordered, and only a relayer can open it.",
                            model.legacy));
        }
        Button submit = Buttons.primary("submit", "", model::submit);
        submit.textProperty().bind(Bindings.when(creating).then("Review…").otherwise("Import"));
        getChildren()
                .add(new FormPage(
                                "Add an interchain account to " + model.account.name(),
                                "A controller that the account owns runs it. Creating one takes no vote, as it gives nobody any power.",
                                Inputs.segments(
                                        "way",
                                        List.of(AddInterchainViewModel.Way.values()),
                                        way -> way == AddInterchainViewModel.Way.CREATE
                                                ? "Create a controller"
                                                : "Import one",
                                        model.way),
                                Layouts.shownIf(creating, create),
                                Layouts.shownIf(
                                        creating.not(),
                                        Layouts.card(Inputs.text(
                                                "controller", "The controller's address", model.controller))))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                submit,
                                Layouts.spacer(),
                                Layouts.shownIf(
                                        creating,
                                        Layouts.row(Inputs.signer(
                                                "creator", "Pay the fee as", model.keys, model.creator)))));
    }
}
