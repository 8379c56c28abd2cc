package org.caucus.ui.constitution;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Token;
import org.caucus.ui.widget.AddressInput;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.review.Note;
import org.kordamp.ikonli.feather.Feather;

/** The parts of the editor, for a screen to place. */
public final class ConstitutionInputs {

    private static final int WEIGHT_WIDTH = 110;
    private static final int REMOVE_WIDTH = 42;

    private ConstitutionInputs() {}

    public static VBox members(MembersViewModel model) {
        Label weights = Texts.fixed("Weight, in votes", "caption");
        weights.setPrefWidth(WEIGHT_WIDTH + REMOVE_WIDTH);
        VBox rows = Layouts.each(
                Layouts.named("members", Layouts.column(Layouts.APART)), model.rows, row -> memberRow(model, row));
        return Layouts.column(
                12,
                Layouts.row(Layouts.growing(Texts.of("Address", "caption")), weights),
                rows,
                Layouts.row(
                        Buttons.of("add-member", "Add a member", Feather.PLUS, () -> {
                            model.addRow();
                            rows.getChildren()
                                    .get(model.rows.size() - 1)
                                    .lookup("#member")
                                    .requestFocus();
                        }),
                        Buttons.of("import-members", "Import from CSV…", Feather.FILE_TEXT, model::importCsv)),
                Callouts.of(model.importing));
    }

    public static VBox threshold(ThresholdViewModel model) {
        BooleanBinding byCount = model.kind.isEqualTo(ThresholdViewModel.Kind.COUNT);
        HBox kinds = Inputs.segments(
                "threshold", List.of(ThresholdViewModel.Kind.values()), ConstitutionInputs::kindName, model.kind);
        kinds.lookup("#threshold-count").disableProperty().bind(model.countAllowed.not());
        return Layouts.column(
                12,
                kinds,
                new HBox(
                        24,
                        Layouts.shownIf(
                                byCount, Inputs.number("votes-needed", "Needed in favour", "votes", model.count)),
                        Layouts.shownIf(
                                byCount.not(), Inputs.number("share-needed", "Needed in favour", "%", model.share)),
                        Layouts.shownIf(
                                model.kind.isEqualTo(ThresholdViewModel.Kind.QUORUM),
                                Inputs.number("quorum", "Must take part", "%", model.quorum))));
    }

    /** What the members and the threshold come to, in a sentence that follows the typing. */
    public static VBox meaning(ObservableList<Note> notes) {
        return Layouts.each(Layouts.named("meaning", Layouts.column(Layouts.CLOSE)), notes, Callouts::of);
    }

    /** The options. One that the contracts lack is disabled, with the reason in place of its hint. */
    public static VBox options(OptionsViewModel model, Restrictions restrictions) {
        VBox inputs = Layouts.column(
                12,
                Inputs.number(
                        "voting-period", "Voting period", "such as 7 days, 12 hours or 1000 blocks", model.period),
                option(
                        restrictions.whyNot(Restrictions.Feature.REVOTING),
                        "revoting",
                        "Ballots can be changed",
                        "Until the proposal passes or its time is up.",
                        model.revoting),
                option(
                        restrictions.whyNot(Restrictions.Feature.AUTOMATIC_EXECUTION),
                        "automatic",
                        "Execute automatically",
                        "The vote that passes a proposal also carries it out.",
                        model.automatic),
                deposit(
                        "deposit",
                        "Proposers put down a deposit",
                        "It comes back when the proposal is executed.",
                        model.deposit),
                option(
                        restrictions.whyNot(Restrictions.Feature.OPEN_SUBMISSION),
                        "open-submission",
                        "Anyone may propose",
                        "Only members vote, as always.",
                        model.openSubmission),
                Layouts.shownIf(
                        model.openSubmission,
                        deposit(
                                "open-deposit",
                                "Non-members put down another deposit",
                                "Otherwise they put down what members do.",
                                model.openDeposit)));
        if (restrictions.whyNot(Restrictions.Feature.EXECUTOR).isEmpty()) {
            inputs.getChildren()
                    .addAll(
                            Inputs.labelled(
                                    "Who may execute",
                                    Inputs.segments(
                                            "executor",
                                            List.of(OptionsViewModel.Executor.values()),
                                            ConstitutionInputs::executorName,
                                            model.executor)),
                            Layouts.shownIf(
                                    model.executor.isEqualTo(OptionsViewModel.Executor.ONE_ADDRESS),
                                    Inputs.address("only-executor", "That address", model.onlyExecutor, model.book)));
        }
        return inputs;
    }

    private static Node option(Optional<String> whyNot, String id, String label, String hint, BooleanProperty checked) {
        VBox option = Inputs.check(id, label, whyNot.orElse(hint), checked);
        option.lookup("#" + id).setDisable(whyNot.isPresent());
        return option;
    }

    private static Node memberRow(MembersViewModel model, MembersViewModel.Row row) {
        VBox weight = Inputs.bare("weight", "Weight", row.weight());
        weight.setMinWidth(WEIGHT_WIDTH);
        weight.setPrefWidth(WEIGHT_WIDTH);
        return new HBox(
                Layouts.CLOSE,
                Layouts.growing(new AddressInput("member", "Member's address", row.address(), model.book)),
                weight,
                Buttons.icon("remove-member", "Remove this member", Feather.TRASH_2, () -> model.remove(row)));
    }

    private static Node deposit(String id, String label, String hint, DepositViewModel model) {
        StringBinding unit = Bindings.createStringBinding(() -> model.unit().symbol(), model.kind, model.token);
        VBox details = Layouts.column(
                12,
                Inputs.segments(
                        id,
                        List.of(DepositViewModel.Kind.values()),
                        kind -> kind == DepositViewModel.Kind.CW20 ? "cw20 token" : "Native token",
                        model.kind),
                Layouts.shownIf(
                        model.kind.isEqualTo(DepositViewModel.Kind.CW20),
                        Inputs.text(id + "-token", "The token's contract address", model.contract)),
                Layouts.shownIf(
                        model.kind
                                .isEqualTo(DepositViewModel.Kind.NATIVE)
                                .and(Bindings.size(model.tokens).greaterThan(1)),
                        Inputs.labelled(
                                "Token", Inputs.search(id + "-native", model.tokens, Token::symbol, model.token))),
                Inputs.number(id + "-amount", "Amount", unit, model.amount),
                Inputs.check(
                        id + "-refund",
                        "Also return it after a rejection",
                        "Otherwise it is lost for good: not even the account gets it.",
                        model.refunded));
        return Layouts.column(
                Layouts.CLOSE,
                Inputs.check(id, label, hint, model.required),
                Layouts.shownIf(model.required, Layouts.styled(details, "under-check")));
    }

    private static String kindName(ThresholdViewModel.Kind kind) {
        return switch (kind) {
            case COUNT -> "Number of votes";
            case PERCENTAGE -> "Share of votes";
            case QUORUM -> "Share with a quorum";
        };
    }

    private static String executorName(OptionsViewModel.Executor executor) {
        return switch (executor) {
            case ANYONE -> "Anyone";
            case MEMBERS -> "Members";
            case ONE_ADDRESS -> "One address";
        };
    }
}
