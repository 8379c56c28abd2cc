package org.caucus.ui.tba;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundAccount;
import org.caucus.wallet.tba.BoundStep;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** An NFT's account: the form that creates it, or what it holds and the forms that use it. */
public final class BoundAccountView extends StackPane {
    private static final int CHOICE_WIDTH = 220;

    private final BoundAccountViewModel model;

    public BoundAccountView(BoundAccountViewModel model) {
        this.model = model;
        ObservableValue<Boolean> exists =
                model.sight.map(seen -> model.account().isPresent());
        ObservableValue<Boolean> lacking =
                model.sight.map(seen -> seen.isPresent() && model.account().isEmpty());
        ComboBox<Holder> actor = Inputs.choice("acting-as", model.actors, Holder::name, model.actor);
        Label caption = Texts.fixed("Act as");
        caption.setLabelFor(actor);
        getChildren()
                .add(new FormPage(
                                "The account of " + SafeText.line(Phrases.clipped(model.token.id())),
                                "It belongs to " + Binding.nameOf(model.token) + ", and goes to whoever gets that NFT.",
                                Callouts.caveat(model),
                                Layouts.shownIf(
                                        Bindings.isNotEmpty(model.notes),
                                        Layouts.each(Layouts.column(Layouts.TIGHT), model.notes, Callouts::of)),
                                Layouts.shownIf(lacking, creation()),
                                Layouts.shownIf(
                                        exists, Layouts.column(Layouts.APART, standing(), spending(), signatures())))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Back to the gallery", model::back),
                                Layouts.spacer(),
                                Layouts.shownIf(
                                        model.byProposal(),
                                        Texts.fixed("Each step becomes a proposal.", Styles.TEXT_MUTED)),
                                caption,
                                actor));
    }

    private Node creation() {
        return Layouts.card(
                "This NFT has no account yet",
                Inputs.text(
                        "gift",
                        "Put in at once (optional)",
                        "Such as 5" + model.amounts().known().get(0).symbol(),
                        model.gift),
                Layouts.shownIf(
                        model.byProposal().map(yes -> !yes),
                        Inputs.check(
                                "with-key",
                                "Let the holder's key sign messages for it",
                                "For programs that ask an account for a signature. It is not needed to spend.",
                                model.withKey)),
                explained(BoundStep.CREATE, "Create the account…"));
    }

    private Node standing() {
        return Layouts.card(
                Layouts.slot(
                        model.sight,
                        seen -> seen.binding()
                                .account()
                                .map(account -> facts(account, seen))
                                .orElseGet(VBox::new)),
                Layouts.flow(
                        ifPossible(BoundStep.TAKE_OVER, Styles.ACCENT),
                        Buttons.of("fund", "Fund…", model::fund),
                        ifPossible(BoundStep.FREEZE),
                        ifPossible(BoundStep.UNFREEZE),
                        ifPossible(BoundStep.RESET, Styles.DANGER, Styles.BUTTON_OUTLINED)));
    }

    private VBox facts(BoundAccount account, BoundAccountViewModel.Sight seen) {
        List<Fact> facts = new ArrayList<>(account.facts(seen.names().labels()));
        if (!account.assets().nfts().isEmpty()) {
            facts.add(new Fact(
                    "NFTs in it",
                    Phrases.clipped(account.assets().nfts().stream()
                            .map(held -> new SpendViewModel.Asset.Piece(held).words())
                            .collect(joining(", ")))));
        }
        if (!seen.interfaces().isEmpty()) {
            facts.add(new Fact(
                    "It declares",
                    seen.interfaces().keySet().stream().map(Phrases::lower).collect(joining(", "))));
        }
        String tone = switch (account.state()) {
            case ACTIVE -> "good";
            case FROZEN, NFT_STAKED -> "info";
            case AWAITS_TAKE_OVER -> "caution";
            case ORPHANED -> "problem";
        };
        return Layouts.column(
                Layouts.CLOSE,
                Layouts.row(
                        Layouts.named(
                                "bound-assets",
                                Layouts.growing(Texts.of(
                                        "Holds " + account.assets().summary(model.amounts()), Styles.TITLE_4))),
                        Layouts.named("bound-state", Texts.pill(account.state().words(), tone))),
                Layouts.row(
                        Layouts.named(
                                "bound-address",
                                Texts.withAddresses(account.address().toString())),
                        Buttons.copy(account.address())),
                Layouts.facts(facts));
    }

    private Node spending() {
        SpendViewModel form = model.spend;
        ComboBox<SpendViewModel.Asset> asset =
                Inputs.choice("asset", form.assets, SpendViewModel.Asset::words, form.asset);
        asset.setPrefWidth(CHOICE_WIDTH);
        VBox inputs = Layouts.column(
                Layouts.CLOSE,
                new HBox(
                        Layouts.APART,
                        Inputs.labelled("What", asset),
                        Layouts.shownIf(
                                form.asset
                                        .map(SpendViewModel.Asset.Money.class::isInstance)
                                        .orElse(false),
                                Inputs.text("amount", "Amount", "Such as 12.5", form.amount))),
                Inputs.address("recipient", "Recipient", form.recipient, model.book));
        return Layouts.shownIf(
                Bindings.isNotEmpty(form.assets),
                Layouts.card(
                        "Spend",
                        Layouts.shownIf(model.whyNot(BoundStep.SPEND).isEmpty(), inputs),
                        explained(BoundStep.SPEND, "Review…")));
    }

    private Node signatures() {
        SignatureViewModel form = model.signature;
        BooleanProperty opened = new SimpleBooleanProperty();
        Hyperlink open = Layouts.named("open-signature", new Hyperlink("Check a signature"));
        open.setOnAction(event -> opened.set(true));
        return Layouts.column(
                0,
                Layouts.shownIf(opened.not(), open),
                Layouts.shownIf(
                        opened,
                        Layouts.card(
                                "Check a signature",
                                Inputs.lines("signed-text", "The text that was signed", 2, form.text),
                                Inputs.text("signature", "Its signature", "In base64", form.signature),
                                Buttons.of(
                                        "check-signature",
                                        "Check",
                                        () -> form.check(
                                                model.account().orElseThrow().address())),
                                Callouts.of(form.activity),
                                Layouts.slot(form.verdict, Callouts::of))));
    }

    /** A button that stays in view while it cannot be used, with the reason. */
    private Node explained(BoundStep step, String text) {
        StringBinding reason = model.whyNot(step);
        return Layouts.column(
                Layouts.CLOSE,
                Layouts.named(
                        "why-not-" + Phrases.lower(step),
                        Layouts.slot(
                                reason.map(words -> Optional.of(words).filter(said -> !said.isEmpty())),
                                Callouts::info)),
                Buttons.disabledIf(
                        reason.isNotEmpty(),
                        Buttons.of(Phrases.lower(step), text, () -> model.take(step), Styles.ACCENT)));
    }

    private Node ifPossible(BoundStep step, String... styles) {
        return Layouts.shownIf(
                model.whyNot(step).isEmpty(),
                Buttons.of(Phrases.lower(step), step.verb() + "…", () -> model.take(step), styles));
    }
}
