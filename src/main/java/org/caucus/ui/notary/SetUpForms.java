package org.caucus.ui.notary;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetType;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.notary.Figure;
import org.caucus.wallet.notary.InfoPlan;
import org.caucus.wallet.notary.RouteWords;
import org.caucus.wallet.notary.SampleIssuer;
import org.caucus.wallet.words.Phrases;

/** The forms of a verifier route, of a NotaryInfo and of the notary's rates. */
public final class SetUpForms {

    private static final String CRITERIA = "country = DE, or age > 17, or licensed = true";

    private SetUpForms() {}

    public static Node route(RouteFormViewModel model) {
        VBox terms = Layouts.card();
        if (model.existing.isEmpty()) {
            terms.getChildren()
                    .add(Inputs.number("route-number", "Its number among the sender's routes", "", model.number));
        }
        terms.getChildren()
                .add(lines(
                        "issuers",
                        "Issuers to trust, one on each line",
                        "name = Ed25519 public key, in base64url or as a JWK",
                        model.issuers));
        if (model.offersSample()) {
            terms.getChildren()
                    .add(Inputs.check(
                            "trust-sample", "Trust the sample issuer", SampleIssuer.CAVEAT, model.trustsSample));
        }
        terms.getChildren()
                .addAll(
                        lines("criteria", "What a credential must say, one on each line", CRITERIA, model.criteria),
                        Inputs.check(
                                "expiring",
                                "Credentials expire",
                                "Each must show a cw_exp that has not passed.",
                                model.expiring),
                        Inputs.check(
                                "revocable",
                                "Credentials can be revoked",
                                "Each must show an idx that is not on the route's list.",
                                model.revocable));
        VBox cards = Layouts.column(Layouts.APART, terms);
        model.existing
                .flatMap(live -> live.requirements().revoked())
                .ifPresent(revoked -> cards.getChildren().add(0, revocations(model, revoked)));
        FormPage page = new FormPage(
                model.existing.map(live -> "Change route " + live.name().id()).orElse("New verifier route"),
                "Every claim that a route requires becomes public each time that it is passed.",
                cards);
        return model.existing.isPresent()
                ? sent(page, model, model::review, removal("Delete…", model::remove))
                : sent(page, model, model::review);
    }

    public static Node info(InfoFormViewModel model) {
        VBox caller = routeCard("caller", "Who may notarise", model.caller, model);
        VBox asset = routeCard("asset", "What may be notarised", model.asset, model);
        if (model.existing.isPresent()) {
            FormPage page = new FormPage(
                    "Change " + model.existing.get().title(),
                    "A route can be replaced, but not taken away.",
                    caller,
                    asset,
                    Layouts.card(
                            entering(model::handOver, Inputs.address("admin", "New admin", model.admin, model.book)),
                            Buttons.of("hand-over", "Hand it over…", model::handOver)));
            return sent(page, model, model::review, removal("Remove…", model::remove));
        }
        caller.getChildren()
                .add(Layouts.shownIf(
                        model.caller.number.text().isNotEmpty(),
                        Inputs.check(
                                "bind-sender",
                                "The credential must name the sender",
                                "Otherwise anyone who has seen it can use it again.",
                                model.bindSender)));
        FormPage page = new FormPage(
                "New NotaryInfo",
                "It lays down what is checked before notarising. Only its routes and its admin can change afterwards.",
                Layouts.card(
                        Inputs.labelled(
                                "It is for",
                                Inputs.segments(
                                        "type",
                                        List.of(AssetType.values()),
                                        type -> Phrases.capitalised(type.label()) + "s",
                                        model.type)),
                        Inputs.address("admin", "Admin, if not the sender", model.admin, model.book)),
                caller,
                asset,
                Layouts.card(
                        Inputs.check(
                                "hooked",
                                "Use contracts of its own",
                                "To approve each asset, or to act on it afterwards.",
                                model.hooked),
                        Layouts.shownIf(model.hooked, hooks(model))));
        return sent(page, model, model::review);
    }

    public static Node rate(RateFormViewModel model) {
        FormPage page = new FormPage(
                "Set a rate of the notary",
                "It counts for every invoice that is notarised afterwards, under any NotaryInfo.",
                Layouts.card("Today", Layouts.facts(model.today)),
                Layouts.card(
                        Inputs.labelled("Figure", Inputs.choice("figure", model.figures, Figure::title, model.figure)),
                        Inputs.number("figure-value", "Its new value", model.figure.map(Figure::hint), model.value)));
        return sent(page, model, model::review);
    }

    /** Ends a form with its buttons, and the choice of who sends it. */
    static Node sent(FormPage page, NotaryForm model, Runnable review, Node... more) {
        List<Node> buttons = new ArrayList<>(
                List.of(Buttons.of("back", "Cancel", model::close), Buttons.primary("review", "Review…", review)));
        buttons.addAll(List.of(more));
        buttons.addAll(List.of(
                Layouts.spacer(),
                Inputs.sender(model.senders, model.sender),
                Inputs.signer("proposer", "from", model.proposers, model.proposer)));
        return page.signedBy(model.senders, model.activity()).withFoot(model.activity(), buttons.toArray(Node[]::new));
    }

    static VBox lines(String id, String label, String prompt, Field<?> field) {
        VBox labelled = Inputs.lines(id, label, 3, field);
        ((TextArea) labelled.lookup("#" + id)).setPromptText(prompt);
        return labelled;
    }

    /** Enter in these inputs does what their own button does, and not what the foot's does. */
    private static Node entering(Runnable action, Node inputs) {
        inputs.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && key.getTarget() instanceof TextField) {
                key.consume();
                action.run();
            }
        });
        return inputs;
    }

    private static Node removal(String text, Runnable action) {
        return Buttons.of("remove", text, action, Styles.DANGER, Styles.BUTTON_OUTLINED);
    }

    private static Node revocations(RouteFormViewModel model, List<Uint64> revoked) {
        return Layouts.card(
                "Revocation list",
                Texts.muted(
                        revoked.isEmpty()
                                ? "No credential is revoked."
                                : "Revoked: " + RouteWords.numbers(revoked) + "."),
                entering(
                        model::changeRevocations,
                        new HBox(
                                Layouts.APART,
                                Layouts.growing(Inputs.text(
                                        "revoke", "Revoke", "Their idx, separated by commas", model.revoke)),
                                Layouts.growing(Inputs.text(
                                        "restore", "Restore", "Their idx, separated by commas", model.restore)))),
                Buttons.of("change-revocations", "Change the list…", model::changeRevocations));
    }

    private static VBox routeCard(String id, String heading, InfoFormViewModel.RouteFields route, NotaryForm model) {
        return Layouts.card(
                heading,
                Inputs.number(
                        id + "-route",
                        "The number of its " + id + " route",
                        route.isFixed ? "" : "Leave it empty to ask for no credential.",
                        route.number),
                Layouts.shownIf(
                        route.number.text().isNotEmpty(),
                        Layouts.column(
                                12,
                                Inputs.address(
                                        id + "-app", "Whose route it is, if not the sender's", route.app, model.book),
                                lines(
                                        id + "-criteria",
                                        "What the credential must say beyond that route (optional)",
                                        CRITERIA,
                                        route.criteria))));
    }

    private static VBox hooks(InfoFormViewModel model) {
        Function<InfoPlan.Sequel, String> sequels = sequel -> switch (sequel) {
            case NOTHING -> "Nothing";
            case INSTANTIATE -> "Make a contract for it";
            case EXECUTE -> "Tell one contract of it";
        };
        return Layouts.column(
                12,
                lines("allowed", "Let only these senders notarise", "An address or a name on each line", model.allowed),
                code("verifier", "Or a verifier of this code", model.verifierCode, model.verifierMessage),
                Inputs.labelled(
                        "After each notarisation",
                        Inputs.segments("sequel", List.of(InfoPlan.Sequel.values()), sequels, model.sequel)),
                Layouts.shownIf(
                        model.sequel.isNotEqualTo(InfoPlan.Sequel.NOTHING),
                        code("sequel", "Its code, if not the built-in one", model.sequelCode, model.sequelMessage)));
    }

    private static HBox code(String id, String label, Field<?> code, Field<?> message) {
        return new HBox(
                24,
                Inputs.number(id + "-code", label, "", code),
                Layouts.shownIf(
                        code.text().isNotEmpty(),
                        Layouts.growing(Inputs.text(id + "-message", "The message that creates it", message))));
    }
}
