package org.caucus.ui.identity;

import atlantafx.base.theme.Styles;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.words.Phrases;

/** The types and the issuers to tick, with the rule that they make under them. */
public final class PolicyView extends StackPane {

    public PolicyView(PolicyViewModel model) {
        FlowPane kinds = new FlowPane(Layouts.APART, 12);
        model.kinds.forEach((kind, ticked) -> {
            CheckBox box =
                    Layouts.named("type-" + Phrases.lower(kind), new CheckBox(Phrases.capitalised(kind.words())));
            box.selectedProperty().bindBidirectional(ticked);
            kinds.getChildren().add(box);
        });
        VBox form = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        "Types",
                        Texts.hint(
                                "Any one of them suffices. KYC is for people, KYB for businesses and KYW for wallets."),
                        kinds),
                Layouts.card(
                        "Issuers",
                        Texts.hint(
                                "With none ticked, any issuer counts that an operator has verified. Anyone can take any name, so compare the address."),
                        Layouts.each(
                                Layouts.column(12),
                                model.sources,
                                source -> Inputs.check(
                                        "trusted",
                                        source.name(),
                                        source.address().toString(),
                                        source.trusted()))));
        getChildren()
                .add(new FormPage(
                                "The policy of " + model.account.name(),
                                "The review marks each recipient and new member, and asks you to accept the risk of any who do not meet it.",
                                Callouts.info(
                                        Mark.ADVICE
                                                + " Other members set their own, and a proposal that breaks it can still pass."),
                                Layouts.shownIf(model.loaded, form))
                        .pinning(Layouts.named("meaning", Texts.of(model.meaning, Styles.TEXT_BOLD)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::close),
                                Buttons.disabledIf(
                                        model.loaded.not(), Buttons.primary("save-policy", "Save", model::save)),
                                Layouts.shownIf(
                                        model.kept,
                                        Buttons.of(
                                                "remove-policy",
                                                "Remove the policy",
                                                model::remove,
                                                Styles.DANGER,
                                                Styles.FLAT))));
    }
}
