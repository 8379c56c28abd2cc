package org.caucus.ui.composer;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.IntegerBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.constitution.ConstitutionInputs;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Focus;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Preview;
import org.caucus.wallet.review.Note;
import org.kordamp.ikonli.feather.Feather;

/** The title, a card for each action, and the kinds that can be added. */
public final class ComposerView extends StackPane {

    private final ComposerViewModel model;
    private final VBox cards = Layouts.named("composed", Layouts.column(Layouts.APART));
    private final VBox palette;
    private final FormPage page;

    public ComposerView(ComposerViewModel model) {
        this.model = model;
        this.palette = palette(model);
        VBox form = Layouts.column(
                Layouts.APART,
                Inputs.text("title", "Title", "What members see in the list", model.title),
                Inputs.lines("description", "Description (optional)", 2, model.description.words),
                destination(model.destination),
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.actions),
                        Layouts.column(
                                Layouts.TIGHT,
                                Layouts.row(
                                        Layouts.growing(Texts.of("Actions", "caption")),
                                        Buttons.of(
                                                "add-action",
                                                "Add an action",
                                                Feather.PLUS,
                                                this::goToPalette,
                                                Styles.SMALL,
                                                Styles.FLAT,
                                                Styles.ACCENT)),
                                Layouts.each(cards, model.actions, this::card))),
                invoice(model.description),
                palette);
        this.page = new FormPage(
                        "New proposal in " + model.account.name(),
                        "Its actions run in this order, all or none. Its title and description are public.",
                        Layouts.slot(model.proposers.whyNone, Callouts::warning),
                        new DraftsView(model),
                        Layouts.shownIf(model.ready, form))
                .pinning(Layouts.shownIf(Bindings.isNotEmpty(model.meaning), ConstitutionInputs.meaning(model.meaning)))
                .pinning(Layouts.slot(
                        model.drafts.autosave.problem,
                        problem -> Callouts.warning("The draft is not saved. " + problem.message())))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Close", model::close),
                        Buttons.disabledIf(
                                model.proposers.chosen.isNull().or(model.ready.not()),
                                Buttons.primary("review", "Review…", model::review)),
                        Buttons.disabledIf(
                                model.ready.not(),
                                Buttons.icon(
                                        "export-draft", "Export this draft to a file", Feather.UPLOAD, model::export)),
                        Layouts.shownIf(
                                model.drafts.kept.and(model.drafts.autosave.problem.isEqualTo(Optional.empty())),
                                kept()),
                        Layouts.spacer(),
                        Inputs.signer("proposer", "Propose as", model.proposers.offered, model.proposers.chosen));
        model.added.addListener((unused, old, action) -> action.ifPresent(this::goTo));
        getChildren().add(page);
    }

    private static Node invoice(DescriptionViewModel model) {
        VBox id = Inputs.text("invoice", "Invoice that it pays (optional)", "Its asset id", model.invoice);
        Button choose = Buttons.of("choose-invoice", "From its file…", Feather.FILE, model::chooseInvoice);
        Node input = id.getChildren().remove(1);
        id.getChildren().add(1, Layouts.row(Layouts.growing((Region) input), choose));
        id.getChildren().add(Callouts.of(model.hashing));
        return Layouts.shownIf(model.offersInvoice(), id);
    }

    private static Node destination(DestinationViewModel model) {
        HBox packet = new HBox(
                Layouts.APART,
                Inputs.text("packet-timeout", "Time to arrive once executed", "10 minutes", model.timeout),
                Layouts.growing(Inputs.text("packet-memo", "Packet memo (optional)", model.memo)));
        return Layouts.shownIf(
                Bindings.size(model.runners).greaterThan(1),
                Layouts.column(
                        Layouts.APART,
                        Inputs.labelled(
                                "Run by",
                                Inputs.choice(
                                        "runner", model.runners, DestinationViewModel.Runner::name, model.runner)),
                        Layouts.shownIf(
                                model.runner
                                        .map(runner -> runner.controller().isPresent())
                                        .orElse(false),
                                packet)));
    }

    private Node kept() {
        return Layouts.row(
                Layouts.named("kept", Texts.fixed("Kept as a draft", Styles.TEXT_MUTED, Styles.TEXT_SMALL)),
                Buttons.icon("discard", "Delete this draft", Feather.TRASH_2, model::discard));
    }

    private Node card(ActionViewModel action) {
        IntegerBinding index = Bindings.createIntegerBinding(() -> model.actions.indexOf(action), model.actions);
        Node heading = Layouts.row(
                Layouts.growing(Texts.of(index.map(place -> (place.intValue() + 1) + ". " + action.name), "heading")),
                Buttons.disabledIf(
                        index.isEqualTo(0),
                        Buttons.icon("move-up", "Move this action up", Feather.ARROW_UP, () -> model.move(action, -1))),
                Buttons.disabledIf(
                        index.isEqualTo(Bindings.size(model.actions).subtract(1)),
                        Buttons.icon(
                                "move-down", "Move this action down", Feather.ARROW_DOWN, () -> model.move(action, 1))),
                Buttons.icon("remove-action", "Remove this action", Feather.X, () -> model.remove(action)));
        VBox notes = Layouts.each(
                Layouts.named("remarks", Layouts.column(Layouts.TIGHT)), action.notes, ComposerView::remark);
        return Layouts.card(
                Buttons.about(action.name, heading),
                EditorViews.of(action.editor),
                Layouts.shownIf(Bindings.isNotEmpty(action.notes), notes),
                Layouts.shownIf(
                        action.preview.map(Preview::outdated),
                        Buttons.of("restart-action", "Start again", Feather.REFRESH_CW, () -> model.restart(action))));
    }

    private static Node remark(Note note) {
        return note.level() == Note.Level.WARNING ? Callouts.of(note) : Texts.hint(note.text());
    }

    private static VBox palette(ComposerViewModel model) {
        Map<String, FlowPane> groups = new LinkedHashMap<>();
        for (ActionKind kind : model.catalogue.kinds()) {
            groups.computeIfAbsent(kind.group(), group -> Layouts.flow())
                    .getChildren()
                    .add(Buttons.disabledIf(
                            model.offers(kind).map(offered -> !offered),
                            Buttons.of("kind-" + kind.id(), kind.name(), () -> model.add(kind), Styles.SMALL)));
        }
        VBox palette = Layouts.styled(Layouts.card("Add an action"), "inset");
        groups.forEach((group, buttons) ->
                palette.getChildren().add(Layouts.column(Layouts.TIGHT, Texts.hint(group), buttons)));
        return palette;
    }

    private void goTo(ActionViewModel action) {
        Node card = cards.getChildren().get(model.actions.indexOf(action));
        page.scrollTo(card);
        // An input that is filled in already would be overwritten by the next key.
        Node editor = ((Pane) card).getChildren().get(1);
        Focus.first(editor, ComposerView::isBlank)
                .or(() -> Focus.first(editor, ButtonBase.class::isInstance))
                .orElse(card)
                .requestFocus();
    }

    private static boolean isBlank(Node input) {
        return (input instanceof TextInputControl text && text.getText().isEmpty())
                || (input instanceof ComboBox<?> box && box.getValue() == null);
    }

    private void goToPalette() {
        page.scrollTo(palette);
        Focus.first(palette, ".button").ifPresent(Node::requestFocus);
    }
}
