package org.caucus.ui.files;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.review.ActionTree;
import org.caucus.ui.review.EffectsPane;
import org.caucus.ui.review.ExactText;
import org.caucus.ui.review.MarksPane;
import org.caucus.ui.review.ReviewParts;
import org.caucus.ui.trust.ProofBanner;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.offline.ProposalFiles;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** What each kind of file shows, and the step that follows from it. */
record FileCards(FilesViewModel model) {

    Node of(OpenedFile file) {
        if (file instanceof OpenedFile.OfProposal proposal) {
            return proposal(proposal);
        }
        if (file instanceof OpenedFile.OfRequest request) {
            return request(request);
        }
        if (file instanceof OpenedFile.OfTrust trust) {
            VBox card = card(file, Texts.pill("Trust file", "info"), "", Layouts.facts(trust.facts()));
            card.getChildren().add(pinButton(trust.file()));
            return card;
        }
        if (file instanceof OpenedFile.OfSigned signed) {
            return signed(signed);
        }
        return card(
                file, Texts.pill("Not opened", "problem"), "", Callouts.of(((OpenedFile.Unreadable) file).problem()));
    }

    private Node proposal(OpenedFile.OfProposal file) {
        ProposalFiles.Opened opened = file.opened();
        Optional<ProposalFile.Place> place = opened.file().place();
        VBox card = card(
                file,
                Texts.pill(place.map(at -> "Proposal " + at.id()).orElse("Draft"), "info"),
                Phrases.clipped(opened.title()),
                Callouts.of(opened.standing()));
        List<Node> parts = card.getChildren();
        if (!opened.risks().isEmpty()) {
            parts.add(ReviewParts.risks(opened.risks()));
        }
        parts.add(Layouts.styled(
                Layouts.card(ActionTree.ofProposal(opened.actions()), ExactText.json(opened.json())), "inset"));
        if (!opened.marks().isEmpty()) {
            parts.add(MarksPane.of(opened.marks()));
        }
        if (!opened.description().isBlank()) {
            parts.add(ReviewParts.quotation(opened.description()));
        }
        place.ifPresent(at -> parts.add(
                ReviewParts.fingerprint("Fingerprint", at.fingerprint().toString())));
        parts.add(EffectsPane.of(opened.effects()));
        parts.add(nextStep(file, place));
        return card;
    }

    private Node nextStep(OpenedFile.OfProposal file, Optional<ProposalFile.Place> place) {
        if (!file.kept()) {
            HBox row = Layouts.row(
                    Buttons.of("import-its-account", "Import the account", Feather.LINK, model::importAccount));
            place.ifPresent(at -> row.getChildren()
                    .addAll(Layouts.growing(Texts.withAddresses(at.account().toString())), Buttons.copy(at.account())));
            return row;
        }
        if (place.isPresent()) {
            return Buttons.of(
                    "go-to-vote", "Go to its vote", Feather.ARROW_RIGHT, () -> model.goToVote(file), Styles.ACCENT);
        }
        ComboBox<Account> account = Inputs.choice("sender", model.accounts, Account::name, model.sender);
        account.setAccessibleText("The account to propose it in");
        return Layouts.row(
                Buttons.of("compose", "Propose it…", Feather.ARROW_RIGHT, () -> model.compose(file), Styles.ACCENT),
                Texts.fixed("in"),
                account);
    }

    private Node request(OpenedFile.OfRequest file) {
        RequestReview review = file.review();
        VBox card =
                card(file, Texts.pill("Signing request", "caution"), review.heading(), Layouts.facts(review.facts()));
        ProofBanner.of(review.proof()).ifPresent(card.getChildren()::add);
        if (review.proof() instanceof Proof.Invalid) {
            return card;
        }
        if (review.proof().equals(new Proof.Unverified(Proof.Lack.NO_PIN))) {
            card.getChildren().add(pinButton(review.request()));
        }
        if (review.key().isEmpty()) {
            card.getChildren().add(Callouts.warning(review.whyNoKey()));
        }
        card.getChildren()
                .add(Buttons.of(
                        "review-request",
                        review.key().isPresent() ? "Review and sign…" : "Read it…",
                        () -> model.sign(review),
                        Styles.ACCENT));
        return card;
    }

    private Node pinButton(CaucusFile file) {
        return Buttons.of("offer-pin", "Pin this network…", Feather.SHIELD, () -> model.offerPin(file));
    }

    private Node signed(OpenedFile.OfSigned file) {
        Verdict verdict = file.verdict();
        Label pill = Layouts.named("verdict", pill(verdict.state()));
        VBox card = card(
                file,
                pill,
                verdict.heading(),
                pill.getStyleClass().contains("problem")
                        ? Callouts.of(new Problem(verdict.explanation(), verdict.original()))
                        : Texts.withAddresses(verdict.explanation()));
        if (!file.actions().isEmpty() && verdict.state() != Verdict.State.CONFIRMED) {
            card.getChildren().add(Layouts.styled(Layouts.card(ActionTree.of(file.actions())), "inset"));
        }
        file.cosigning()
                .ifPresent(review -> card.getChildren()
                        .add(Buttons.of(
                                "cosign", "Review and add your signature…", () -> model.sign(review), Styles.ACCENT)));
        if (verdict.state().canBeRenewed()) {
            card.getChildren()
                    .add(Buttons.of("renew", "Make a fresh request…", Feather.REFRESH_CW, () -> model.renew(verdict)));
        }
        return card;
    }

    private static Label pill(Verdict.State state) {
        return switch (state) {
            case READY -> Texts.pill("Ready to send", "info");
            case EARLY -> Texts.pill("Waits its turn", "caution");
            case PARTIAL -> Texts.pill("Partly signed", "caution");
            case PENDING -> Texts.pill("Sent", "caution");
            case CONFIRMED -> Texts.pill("Confirmed", "good");
            case FAILED -> Texts.pill("Failed", "problem");
            case INVALID -> Texts.pill("Not valid", "problem");
            case OTHER_CHAIN -> Texts.pill("Another chain", "problem");
            case UNEXPECTED -> Texts.pill("Not the request", "problem");
            case STALE -> Texts.pill("Stale", "problem");
            case SUPERSEDED -> Texts.pill("Done already", "good");
            case PROPOSAL_DIFFERS -> Texts.pill("Differs from the chain", "problem");
            case EXPIRED -> Texts.pill("Expired", "problem");
            case WOULD_FAIL -> Texts.pill("Would fail", "problem");
        };
    }

    private VBox card(OpenedFile file, Label pill, String heading, Node first) {
        String title = heading.isEmpty() ? file.name() : heading;
        HBox top = Layouts.row(pill, Layouts.growing(Texts.heading(title)));
        file.content()
                .ifPresent(content -> top.getChildren()
                        .add(Buttons.of(
                                "show-code",
                                "Show as a QR code",
                                Feather.GRID,
                                () -> model.showCode(content, title),
                                Styles.FLAT,
                                Styles.SMALL)));
        return Layouts.card(
                Layouts.column(
                        Layouts.TIGHT,
                        top,
                        Texts.of(
                                new SimpleStringProperty(heading.isEmpty() ? "" : file.name()),
                                Styles.TEXT_MUTED,
                                Styles.TEXT_SMALL)),
                first);
    }
}
