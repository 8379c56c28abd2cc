package org.caucus.ui.proposals;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Focus;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The list on the left, and the open proposal on the right. */
public final class ProposalsView extends StackPane {

    private static final int LIST_WIDTH = 290;

    public ProposalsView(ProposalsViewModel model) {
        TextField search = Inputs.search("Search the proposals", model.search);
        ComboBox<ProposalsViewModel.Filter> filter = Inputs.choice(
                "filter",
                FXCollections.observableArrayList(ProposalsViewModel.Filter.values()),
                option -> option.label,
                model.filter);
        filter.setAccessibleText("Which proposals to list");
        filter.setMaxWidth(Double.MAX_VALUE);

        VBox side = Layouts.column(
                0,
                Layouts.styled(Layouts.column(Layouts.CLOSE, search, filter), "list-tools"),
                Layouts.growing(list(model)),
                rest(model));
        side.setMinWidth(LIST_WIDTH);
        side.setPrefWidth(LIST_WIDTH);
        ScrollPane detail = Layouts.page(Layouts.slot(model.opened, ProposalView::new));
        detail.setPrefWidth(1);
        detail.setAccessibleText("The open proposal");
        model.opened.subscribe(() -> detail.setVvalue(0));
        // What became of an execution stands at the top. The focus leaves the button first, or the page would follow
        // it.
        model.opened
                .flatMap(opened -> opened.map(proposal -> proposal.executed).orElse(null))
                .subscribe(executed -> {
                    if (Focus.isIn(detail)) {
                        detail.requestFocus();
                    }
                    detail.setVvalue(0);
                });

        VBox none = Layouts.column(
                12,
                Texts.title("No proposals yet"),
                Texts.muted("Everything that this account does starts as a proposal."),
                Buttons.of("first-proposal", "Make the first one", Feather.PLUS, model::propose, Styles.ACCENT));
        none.setAlignment(Pos.CENTER);
        VBox status = Layouts.styled(Callouts.of(model.activity()), "status-strip");
        StackPane body = new StackPane(
                Layouts.shownIf(
                        model.loaded.and(model.hasNone.not()),
                        new HBox(Layouts.styled(side, "list-side"), Layouts.growing(detail))),
                Layouts.shownIf(model.hasNone, none));
        body.setPrefHeight(0);
        body.setMinHeight(0);
        getChildren().add(Layouts.column(0, status, Layouts.growing(body)));
    }

    private static Node rest(ProposalsViewModel model) {
        Button readAll = Buttons.of("all-proposals", "Show all", model::readAll, Styles.SMALL);
        readAll.setAccessibleText("Show all proposals");
        return Layouts.shownIf(
                model.share.isNotEmpty(),
                Layouts.styled(
                        Layouts.row(
                                Layouts.growing(Layouts.named(
                                        "share", Texts.of(model.share, Styles.TEXT_MUTED, Styles.TEXT_SMALL))),
                                Buttons.disabledIf(model.activity().busy(), readAll)),
                        "list-tools"));
    }

    private static ListView<ProposalsViewModel.Row> list(ProposalsViewModel model) {
        ListView<ProposalsViewModel.Row> list = Layouts.named("proposal-list", new ListView<>());
        list.setAccessibleText("Proposals");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setPlaceholder(Texts.muted("No proposal matches."));
        list.setCellFactory(view -> new RowCell());

        // While the rows are replaced the list moves its selection by itself, which must not open another proposal.
        BooleanProperty following = new SimpleBooleanProperty();
        Runnable follow = () -> {
            following.set(true);
            Screen.update(list.getItems(), model.rows);
            list.getSelectionModel().clearSelection();
            model.rows.stream()
                    .filter(row -> model.openedId().equals(Optional.of(row.id())))
                    .forEach(list.getSelectionModel()::select);
            following.set(false);
        };
        model.rows.subscribe(follow);
        model.opened.addListener((unused, old, opened) -> Platform.runLater(follow));
        list.getSelectionModel().selectedItemProperty().addListener((unused, old, row) -> {
            if (row != null && !following.get()) {
                model.open(row.id());
            }
        });
        return list;
    }

    private static final class RowCell extends ListCell<ProposalsViewModel.Row> {

        private final Label title = Texts.abridged(Layouts.styled(new Label(), Styles.TEXT_BOLD));

        RowCell() {
            // Otherwise a long title widens the cell and the list scrolls sideways.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(ProposalsViewModel.@Nullable Row row, boolean empty) {
            super.updateItem(row, empty);
            if (row == null || empty) {
                setGraphic(null);
                return;
            }
            title.setText(row.id() + ". " + row.title());
            Label detail =
                    Layouts.styled(new Label(Texts.briefCountdown(row.detail())), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
            setGraphic(Layouts.column(
                    6,
                    title,
                    Layouts.row(Texts.pill(row.badge().text(), row.badge().tone()), detail)));
            setAccessibleText(title.getText() + ". " + row.badge().text());
        }
    }
}
