package org.caucus.ui.proposals;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.StringBinding;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.protocol.vote.Choice;
import org.caucus.ui.review.ActionTree;
import org.caucus.ui.review.EffectsPane;
import org.caucus.ui.review.ExactText;
import org.caucus.ui.review.MarksPane;
import org.caucus.ui.review.ReviewParts;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Pager;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** One proposal: what it does comes first, then its author's words, which could say anything, and then the buttons. */
final class ProposalView extends VBox {

    private static final int BADGE_WIDTH = 84;
    private static final int WIDEST = 860;

    ProposalView(ProposalViewModel model) {
        VBox content = Layouts.column(
                Layouts.APART,
                Layouts.slot(model.heading, heading -> heading(model, heading)),
                Layouts.slot(model.delivery, ProposalView::delivery),
                Layouts.slot(model.proviso, Callouts::warning),
                Layouts.slot(model.risks, ReviewParts::risks),
                Layouts.slot(model.content, ProposalView::content),
                Layouts.slot(model.marks, MarksPane::of),
                Layouts.card(Layouts.slot(model.effects, EffectsPane::of)),
                Layouts.card(
                        Layouts.slot(model.tally, ProposalView::tally),
                        Layouts.shownIf(model.executed.not(), decision(model))),
                Layouts.card(
                        "Who has voted",
                        Layouts.named(
                                "voters",
                                new Pager<>(
                                        "voters", model.voters, ProposalViewModel.Voter::words, ProposalView::voter))));
        setSpacing(Layouts.APART);
        setMaxWidth(WIDEST);
        getChildren()
                .addAll(
                        Callouts.of(model.activity()),
                        Layouts.shownIf(model.heading.map(Optional::isPresent), content));
    }

    private static Node heading(ProposalViewModel model, ProposalViewModel.Heading heading) {
        return Layouts.column(
                Layouts.CLOSE,
                Layouts.row(
                        Layouts.growing(Texts.title(heading.title())),
                        Buttons.of("export-proposal", "Export…", Feather.UPLOAD, model::export, Styles.FLAT)),
                Layouts.flow(
                        Layouts.named(
                                "status",
                                Texts.pill(
                                        heading.badge().text(), heading.badge().tone())),
                        Texts.muted("No. " + model.id + ", by " + heading.proposer()),
                        Texts.of(model.timeLeft.map(left -> left.isEmpty() ? "" : "· " + left), Styles.TEXT_MUTED)));
    }

    private static Node content(ProposalViewModel.Content content) {
        VBox parts = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        "What it does",
                        ActionTree.ofProposal(content.actions()),
                        ReviewParts.fingerprint(
                                "Fingerprint", content.fingerprint().toString()),
                        ExactText.json(content.json())));
        if (!content.authorsWords().isEmpty()) {
            parts.getChildren().add(ReviewParts.quotation(content.authorsWords()));
        }
        return parts;
    }

    private static Node delivery(Delivery delivery) {
        String words = delivery.explanation();
        boolean lost = delivery.state() == Packet.State.FAILED || delivery.state() == Packet.State.TIMED_OUT;
        Node note = delivery.state() == Packet.State.SUCCEEDED ? Callouts.info(words) : Callouts.warning(words);
        return Layouts.named("delivery", lost ? Callouts.of(new Problem(words, "")) : note);
    }

    private static Node tally(TallyChart chart) {
        FlowPane legend = new FlowPane(Layouts.APART, Layouts.TIGHT);
        for (TallyChart.Segment segment : chart.segments()) {
            Region dot = Layouts.styled(new Region(), "dot", "tally-" + Phrases.lower(segment.choice()));
            legend.getChildren()
                    .add(Layouts.row(dot, Texts.fixed(Badge.of(segment.choice()).text() + " " + segment.weight())));
        }
        return Layouts.column(Layouts.CLOSE, new TallyBar(chart), legend);
    }

    private static Node decision(ProposalViewModel model) {

        FlowPane ballots = Layouts.flow(
                ballot(model, Choice.YES, "Vote yes", Styles.SUCCESS),
                ballot(model, Choice.NO, "Vote no", Styles.DANGER, Styles.BUTTON_OUTLINED),
                ballot(model, Choice.ABSTAIN, "Abstain"),
                Layouts.shownIf(model.takesVetoBallots, ballot(model, Choice.VETO, "Veto")));
        return Layouts.column(
                12,
                new Separator(),
                Inputs.signer("actor", "Sign as", model.identities, model.actor),
                Layouts.column(Layouts.TIGHT, ballots, reason("why-not-vote", model.whyNotVote)),
                step(Buttons.of("execute", "Execute", model::execute, Styles.ACCENT), model.whyNotExecute),
                step(Buttons.of("close", "Close", model::close), model.whyNotClose));
    }

    private static Node ballot(ProposalViewModel model, Choice choice, String text, String... styles) {
        return explained(
                Buttons.of("vote-" + Phrases.lower(choice), text, () -> model.vote(choice), styles),
                model.whyNotVote(choice));
    }

    private static Node step(Button button, StringBinding whyNot) {
        button.setMinWidth(BADGE_WIDTH);
        return Layouts.row(explained(button, whyNot), Layouts.growing(reason("why-not-" + button.getId(), whyNot)));
    }

    private static Button explained(Button button, StringBinding whyNot) {
        button.accessibleHelpProperty().bind(whyNot);
        return Buttons.disabledIf(whyNot.isNotEmpty(), button);
    }

    private static Label reason(String id, StringBinding whyNot) {
        return Layouts.named(id, Texts.of(whyNot, Styles.TEXT_MUTED, Styles.TEXT_SMALL));
    }

    private static Node voter(ProposalViewModel.Voter voter) {
        Label badge = Texts.pill(voter.badge().text(), voter.badge().tone());
        badge.setMinWidth(BADGE_WIDTH);
        badge.setAlignment(Pos.CENTER);
        return Layouts.row(
                badge,
                Layouts.growing(Texts.person(voter.name(), voter.address())),
                Texts.fixed(voter.votes(), Styles.TEXT_MUTED));
    }
}
