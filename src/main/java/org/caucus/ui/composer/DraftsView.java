package org.caucus.ui.composer;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The account's other drafts. It takes no room while there are none, and little while there are many. */
final class DraftsView extends VBox {

    private static final int MAX_HEIGHT = 150;

    DraftsView(ComposerViewModel model) {
        super(Layouts.CLOSE);
        DraftsViewModel drafts = model.drafts;
        ScrollPane list = Layouts.scrolling(Layouts.each(
                Layouts.named("drafts", Layouts.column(Layouts.CLOSE)), drafts.others, draft -> row(model, draft)));
        list.setMaxHeight(MAX_HEIGHT);
        BooleanBinding any = Bindings.isNotEmpty(drafts.others);
        Node trouble = Callouts.of(drafts.listing);
        getChildren().addAll(trouble, Layouts.shownIf(any, Layouts.styled(Layouts.card("Drafts", list), "inset")));
        Layouts.shownIf(any.or(trouble.visibleProperty()), this);
    }

    private static Node row(ComposerViewModel model, SavedDraft draft) {
        String detail = Phrases.count(draft.composition().actions().size(), "action") + ", "
                + Durations.moment(draft.savedAt());
        return Layouts.row(
                Layouts.growing(Texts.of(draft.name())),
                Texts.fixed(detail, Styles.TEXT_MUTED, Styles.TEXT_SMALL),
                Buttons.disabledIf(
                        model.ready.not(), Buttons.of("resume", "Resume", () -> model.resume(draft), Styles.SMALL)),
                Buttons.icon("delete-draft", "Delete this draft", Feather.TRASH_2, () -> model.drafts.delete(draft)));
    }
}
