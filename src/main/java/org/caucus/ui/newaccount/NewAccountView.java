package org.caucus.ui.newaccount;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.constitution.ConstitutionCards;
import org.caucus.ui.newaccount.NewAccountViewModel.Step;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Steps;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's three steps. */
public final class NewAccountView extends StackPane {

    public NewAccountView(NewAccountViewModel model) {
        VBox members = Layouts.column(
                Layouts.APART,
                Inputs.text("account-name", "Name of the account", "Such as Treasury. Only you see it.", model.name),
                ConstitutionCards.members(model.constitution),
                ConstitutionCards.threshold(model.constitution));
        VBox summary = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        Layouts.facts(model.accountFacts),
                        Texts.hint(
                                "Send nothing to this address before the account exists: until then, someone else could claim it.")),
                Layouts.card(
                        "Members",
                        Layouts.facts(model.memberFacts),
                        Layouts.each(Layouts.column(Layouts.CLOSE), model.constitution.meaning(), Callouts::of)),
                Layouts.card("Settings", Layouts.facts(model.settingsFacts)),
                Inputs.labelled(
                        "Pay the fee with",
                        Inputs.choice("creator", model.book.signers(), Identity::name, model.creator)));
        VBox needsKey = Layouts.column(
                Layouts.CLOSE,
                Callouts.warning("You need a key to create an account, and you have none yet."),
                Buttons.of("create-key", "Create a key", Feather.KEY, model::createKey));

        Button next = Buttons.primary("next", "", model::next);
        next.textProperty().bind(model.step.map(step -> step == Step.SUMMARY ? "Review and create…" : "Next"));
        ScrollPane page = Layouts.formPage(
                "Create a Super Account",
                "A shared account that spends only when enough members agree. All of this can be changed later, by a vote.",
                Layouts.shownIf(model.lacksKey, needsKey),
                Steps.of(List.of(Step.values()), step -> Phrases.capitalised(Phrases.lower(step)), model.step),
                Layouts.shownIf(model.step.isEqualTo(Step.MEMBERS), members),
                Layouts.shownIf(
                        model.step.isEqualTo(Step.OPTIONS), ConstitutionCards.options(model.constitution, false)),
                Layouts.shownIf(model.step.isEqualTo(Step.SUMMARY), summary),
                Callouts.of(model.activity()),
                Layouts.row(Buttons.of("back", "Back", model::back), next));
        model.step.subscribe(() -> page.setVvalue(0));
        getChildren().add(page);
    }
}
