package org.caucus.ui.newaccount;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.constitution.ConstitutionInputs;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.newaccount.NewAccountViewModel.Members;
import org.caucus.ui.newaccount.NewAccountViewModel.Step;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Steps;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The wizard's three steps. */
public final class NewAccountView extends StackPane {

    public NewAccountView(NewAccountViewModel model) {
        VBox members = Layouts.column(
                Layouts.APART,
                Inputs.text("account-name", "Name of the account", "Such as Treasury. Only you see it.", model.name),
                members(model),
                Layouts.card("Threshold", ConstitutionInputs.threshold(model.constitution.threshold())));
        VBox summary = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        Layouts.facts(model.accountFacts),
                        Texts.hint("Send nothing to this address before the account exists, or it may be lost.")),
                Layouts.card(
                        "Members", Layouts.facts(model.memberFacts), ConstitutionInputs.meaning(model.summaryNotes)),
                Layouts.card("Settings", Layouts.facts(model.settingsFacts)));
        Node payer = Layouts.row(Inputs.signer("creator", "Pay the fee with", model.book.signers(), model.creator));
        VBox needsKey = Layouts.column(
                Layouts.CLOSE,
                Callouts.warning("You need a key to create an account, and you have none yet."),
                Buttons.of("create-key", "Create a key", Feather.KEY, () -> model.go(Route.Fixed.NEW_KEY)));
        Optional<String> whyNot = model.restrictions.whyNot(Restrictions.Feature.CREATION);
        VBox needsCodes = Layouts.column(
                Layouts.CLOSE,
                Callouts.warning(whyNot.orElse("")),
                Buttons.of(
                        "set-up-codes", "Set up the contracts", Feather.UPLOAD, () -> model.go(Route.Fixed.NETWORK)));

        Button next = Buttons.primary("next", "", model::next);
        BooleanBinding impossible = model.lacksKey.or(new SimpleBooleanProperty(whyNot.isPresent()));
        Stream.<Node>of(next, members).forEach(part -> Buttons.disabledIf(impossible, part));
        next.textProperty().bind(model.step.map(step -> step == Step.SUMMARY ? "Review and create…" : "Next"));
        FormPage page = new FormPage(
                        "Create a Super Account",
                        "A shared account that spends only when enough members agree. "
                                + model.restrictions
                                        .whyNot(Restrictions.Feature.CHANGING_SETTINGS)
                                        .orElse("All of this can be changed later, by a vote."),
                        Layouts.shownIf(new SimpleBooleanProperty(whyNot.isPresent()), needsCodes),
                        Layouts.shownIf(model.lacksKey, needsKey),
                        Steps.of(List.of(Step.values()), step -> Phrases.capitalised(Phrases.lower(step)), model.step),
                        Layouts.shownIf(model.step.isEqualTo(Step.MEMBERS), members),
                        Layouts.shownIf(model.step.isEqualTo(Step.OPTIONS), options(model)),
                        Layouts.shownIf(model.step.isEqualTo(Step.SUMMARY), summary))
                .inSteps(model.step)
                .pinning(Layouts.shownIf(
                        model.step
                                .isEqualTo(Step.MEMBERS)
                                .and(model.who.isEqualTo(Members.LISTED))
                                .and(impossible.not()),
                        ConstitutionInputs.meaning(model.constitution.meaning())))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Back", model::back),
                        next,
                        Layouts.spacer(),
                        Layouts.shownIf(model.step.isEqualTo(Step.SUMMARY), payer));

        getChildren().add(page);
    }

    private static Node members(NewAccountViewModel model) {
        Node listed = ConstitutionInputs.members(model.constitution.members());
        if (model.stakerRestrictions.whyNot(Restrictions.Feature.CREATION).isPresent()) {
            return Layouts.card("Members", listed);
        }
        VBox stakers = Layouts.column(
                12,
                Inputs.text("collection", "Collection", "Its id, as under NFTs", model.stakers.collection),
                Inputs.number(
                        "unstaking-period",
                        "Unstaking takes",
                        "such as 7 days, 1000 blocks or none",
                        model.stakers.period),
                Inputs.number(
                        "active-threshold",
                        "Must be staked before anything can be proposed",
                        "such as 10, 25% or none",
                        model.stakers.threshold),
                Texts.hint("Each staked NFT is one vote. The collection can never be exchanged for another."));
        return Layouts.card(
                "Members",
                Inputs.segments(
                        "members",
                        List.of(Members.values()),
                        who -> who == Members.LISTED ? "A list of addresses" : "Stakers of a collection",
                        model.who),
                Layouts.shownIf(model.who.isEqualTo(Members.LISTED), listed),
                Layouts.shownIf(model.who.isEqualTo(Members.STAKERS), stakers));
    }

    private static Node options(NewAccountViewModel model) {
        VBox options = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        "Voting",
                        Layouts.slot(
                                model.who.map(Optional::of),
                                who -> ConstitutionInputs.options(
                                        model.constitution.options(),
                                        who == Members.LISTED ? model.restrictions : model.stakerRestrictions))));
        if (model.asksForLink()) {
            options.getChildren()
                    .add(Layouts.card(
                            "Interchain controller",
                            Texts.hint("The Factory gives every account one, over an IBC connection that exists."),
                            Inputs.text("connection", "Connection on this chain", model.connection),
                            Inputs.text(
                                    "host-connection", "The same connection on the other chain", model.hostConnection),
                            Inputs.text("host-chain-id", "The other chain's id (optional)", model.hostChainId)));
        }
        return options;
    }
}
