package org.caucus.ui.identity;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Bytes;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.identity.Dossier;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Operator;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** Four tabs: an address, the issuers, the operators and the policies. */
public final class IdentityView extends StackPane {

    private final IdentityViewModel model;

    public IdentityView(IdentityViewModel model) {
        this.model = model;
        getChildren()
                .add(Layouts.formPage(
                        "Identity",
                        "Operators vouch for issuers, and issuers verify addresses. A policy has the review check whom an account pays.",
                        Inputs.segments(
                                "identity",
                                List.of(Route.IdentityTab.values()),
                                tab -> Phrases.capitalised(Phrases.words(tab)),
                                model.tab),
                        Callouts.of(model.activity()),
                        Callouts.of(model.asking),
                        tab(Route.IdentityTab.LOOK_UP, lookUp(), Layouts.slot(model.dossier, this::dossier)),
                        tab(Route.IdentityTab.ISSUERS, issuers()),
                        tab(Route.IdentityTab.OPERATORS, operators()),
                        tab(Route.IdentityTab.POLICIES, policies())));
    }

    private Node tab(Route.IdentityTab tab, Node... content) {
        return Layouts.shownIf(model.tab.isEqualTo(tab), Layouts.column(Layouts.APART, content));
    }

    private Node lookUp() {
        VBox address = Inputs.address("sought", "An address in bech32 or hex, or a name", model.sought, model.book);
        ((TextField) address.lookup("#sought")).setOnAction(event -> model.lookUp());
        return Layouts.card(
                address,
                Callouts.of(model.lookingUp),
                Buttons.of("look-up", "Look up", Feather.SEARCH, model::lookUp, Styles.ACCENT));
    }

    private Node dossier(Dossier dossier) {
        VBox cards = Layouts.named(
                "dossier",
                Layouts.column(
                        12,
                        Layouts.card(
                                Layouts.facts(dossier.facts(
                                        model.book.network(),
                                        model.book.labels().get())),
                                Layouts.flow(errand(
                                        "Issue it a verification…",
                                        Errand.ISSUE_VERIFICATION.blank().with(Blanks.USER, dossier.address()))))));
        if (dossier.verifications().isEmpty()) {
            cards.getChildren().add(Texts.muted("It has no verifications."));
        }
        dossier.verifications().forEach(verification -> cards.getChildren().add(verification(verification)));
        return cards;
    }

    private Node verification(Verification verification) {
        String tone = switch (verification.status()) {
            case VALID -> "good";
            case EXPIRED, ISSUER_NOT_VERIFIED -> "caution";
            case REVOKED, ISSUER_REMOVED -> "problem";
        };
        String id = Bytes.base64(verification.id());
        HBox top = Layouts.row(
                Texts.heading(Phrases.capitalised(verification.title())),
                Texts.pill(Phrases.capitalised(verification.status().words()), tone),
                Layouts.spacer(),
                Buttons.copy("Copy its id", id));
        if (verification.isRevocable()) {
            top.getChildren()
                    .add(errand(
                            "Revoke…",
                            Errand.REVOKE_VERIFICATION.blank().with(Blanks.ID, id),
                            Styles.DANGER,
                            Styles.FLAT));
        }
        return Layouts.card(top, Layouts.facts(verification.facts()));
    }

    private Node issuers() {
        return Layouts.column(
                Layouts.APART,
                Layouts.flow(
                        Buttons.of(
                                Errand.SET_UP_ISSUER.id(),
                                "Set up an issuer",
                                Feather.PLUS,
                                () -> model.begin(Errand.SET_UP_ISSUER.blank()),
                                Styles.ACCENT),
                        Buttons.of(
                                Errand.CREATE_ISSUER.id(),
                                "Register one that exists",
                                Feather.LINK,
                                () -> model.begin(Errand.CREATE_ISSUER.blank()))),
                Layouts.shownIf(
                        model.loaded.and(Bindings.isEmpty(model.issuers)), Texts.muted("There are no issuers yet.")),
                Layouts.each(Layouts.named("issuers", Layouts.column(12)), model.issuers, this::issuer));
    }

    private Node issuer(IdentityViewModel.IssuerRow row) {
        Issuer issuer = row.issuer();
        Function<Errand, Filing> about = errand -> errand.blank().with(Blanks.ISSUER, issuer.address());
        FlowPane buttons = Layouts.flow();
        if (row.issues() && issuer.verified()) {
            buttons.getChildren()
                    .addAll(
                            errand("Issue…", about.apply(Errand.ISSUE_VERIFICATION)),
                            Buttons.of(
                                    "prove",
                                    "Sign for it…",
                                    () -> model.go(new Route.Prove(issuer.address())),
                                    Styles.SMALL),
                            errand("Submit a signature…", about.apply(Errand.SUBMIT_PROOF)));
        }
        buttons.getChildren()
                .addAll(
                        issuer.verified()
                                ? errand("Unverify…", about.apply(Errand.UNVERIFY_ISSUER))
                                : errand("Verify…", about.apply(Errand.VERIFY_ISSUER)),
                        errand("Change…", Filing.updateOf(issuer)),
                        errand("Remove…", about.apply(Errand.REMOVE_ISSUER), Styles.DANGER, Styles.FLAT));
        return Layouts.card(
                Layouts.column(
                        Layouts.TIGHT,
                        Layouts.row(
                                Layouts.growing(Texts.heading(issuer.title())),
                                issuer.verified()
                                        ? Texts.pill("Verified", "good")
                                        : Texts.pill("Not verified", "caution")),
                        Layouts.row(Texts.withAddresses(issuer.address().toString()), Buttons.copy(issuer.address()))),
                Layouts.facts(row.facts()),
                buttons);
    }

    private Node operators() {
        BooleanBinding none = model.loaded.and(model.listsOperators).and(Bindings.isEmpty(model.operators));
        VBox list = Layouts.card(
                Layouts.shownIf(none, Texts.muted("There are no operators, so no issuer can be verified yet.")),
                Layouts.shownIf(
                        model.listsOperators.not(),
                        Texts.muted(
                                "This chain cannot list its operators. Look an address up to see whether it is one.")),
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.operators),
                        Layouts.each(Layouts.named("operators", Layouts.column(12)), model.operators, this::operator)),
                Layouts.shownIf(
                        none.not(),
                        Layouts.flow(
                                errand("Add an operator…", Errand.ADD_OPERATOR.blank()),
                                Layouts.shownIf(
                                        model.listsOperators.not(),
                                        errand("Remove one…", Errand.REMOVE_OPERATOR.blank())))));
        return model.isSandbox() ? Layouts.column(Layouts.APART, list, founding()) : list;
    }

    private Node operator(IdentityViewModel.OperatorRow row) {
        Operator operator = row.operator();
        return Layouts.row(
                Layouts.growing(Texts.person(row.name(), operator.address().toString())),
                operator.initial()
                        ? Texts.pill("Initial", "info")
                        : errand(
                                "Remove…",
                                Errand.REMOVE_OPERATOR.blank().with(Blanks.OPERATOR, operator.address()),
                                Styles.DANGER,
                                Styles.FLAT));
    }

    private Node founding() {
        return Layouts.card(
                "An initial operator",
                Texts.hint("A real chain names these at its genesis. In the sandbox you do, and it cannot be undone."),
                Inputs.address("founder", "A key or an account", model.founder, model.book),
                Buttons.of("grant-operator", "Make it an initial operator", model::makeInitialOperator));
    }

    private Node policies() {
        return Layouts.column(
                Layouts.APART,
                Callouts.info(
                        "With a policy, every review of the account's proposals checks its recipients and new members. "
                                + Mark.ADVICE),
                Layouts.shownIf(
                        Bindings.isEmpty(model.policies),
                        Layouts.column(
                                Layouts.CLOSE,
                                Texts.muted("You have no accounts on this network."),
                                Buttons.of(
                                        "create-account",
                                        "Create a Super Account",
                                        Feather.PLUS,
                                        () -> model.go(Route.Fixed.NEW_ACCOUNT)))),
                Layouts.each(Layouts.named("policies", Layouts.column(12)), model.policies, this::policy));
    }

    private Node policy(IdentityViewModel.PolicyRow row) {
        return Layouts.card(
                Layouts.row(
                        Layouts.growing(Texts.heading(row.account().name())),
                        Buttons.of(
                                "edit-policy",
                                row.rule().isPresent() ? "Change…" : "Set a policy…",
                                () -> model.go(new Route.EditPolicy(row.account())),
                                Styles.SMALL)),
                row.rule()
                        .<Node>map(Texts::withAddresses)
                        .orElseGet(() -> Texts.muted("It has no policy, so nobody is checked.")));
    }

    private Button errand(String text, Filing filing, String... styles) {
        return Layouts.styled(Buttons.of(filing.errand().id(), text, () -> model.begin(filing), styles), Styles.SMALL);
    }
}
