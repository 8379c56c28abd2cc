package org.caucus.ui.newproposal;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.constitution.ConstitutionCards;
import org.caucus.ui.newproposal.NewProposalViewModel.Kind;
import org.caucus.ui.payment.PaymentView;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.wallet.account.Restrictions;

/** The form of each kind of proposal, under the title that all have. A kind that the account lacks shows only why. */
public final class NewProposalView extends StackPane {

    public NewProposalView(NewProposalViewModel model) {
        BooleanBinding possible = Bindings.createBooleanBinding(
                () -> model.current.get().isPresent() && model.whyNotKind.get().isEmpty(),
                model.current,
                model.whyNotKind);
        BooleanBinding amends = model.kind.isNotEqualTo(Kind.PAYMENT);
        VBox threshold = Layouts.column(
                0, Layouts.shownIf(model.canChangeThreshold(), ConstitutionCards.threshold(model.constitution)));
        VBox form = Layouts.column(
                Layouts.APART,
                Inputs.text("title", "Title", "What members see in the list", model.title),
                Inputs.lines("description", "Description (optional)", 2, model.description),
                Layouts.shownIf(amends.not(), Layouts.card("Payment", new PaymentView(model.payment))),
                Layouts.shownIf(model.kind.isEqualTo(Kind.MEMBERS), ConstitutionCards.members(model.constitution)),
                Layouts.shownIf(amends, threshold),
                Layouts.shownIf(
                        model.kind.isEqualTo(Kind.SETTINGS),
                        ConstitutionCards.options(model.constitution, Restrictions.NONE)));
        getChildren()
                .add(new FormPage(
                                "New proposal in " + model.account.name(),
                                "You see exactly what it does before you sign. Its title and description are public.",
                                Layouts.slot(model.whyNot, Callouts::warning),
                                Inputs.segments("kind", List.of(Kind.values()), NewProposalView::kindName, model.kind),
                                Layouts.slot(model.whyNotKind, Callouts::warning),
                                Layouts.shownIf(possible, form))
                        .pinning(Layouts.shownIf(possible.and(amends), ConstitutionCards.meaning(model.constitution)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.disabledIf(
                                        model.proposer.isNull().or(possible.not()),
                                        Buttons.primary("review", "Review…", model::review)),
                                Layouts.spacer(),
                                Inputs.signer("proposer", "Propose as", model.proposers, model.proposer)));
    }

    private static String kindName(Kind kind) {
        return switch (kind) {
            case PAYMENT -> "Send funds";
            case MEMBERS -> "Change members";
            case SETTINGS -> "Change settings";
        };
    }
}
