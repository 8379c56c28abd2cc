package org.caucus.ui.history;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.history.History;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The tools and any warnings, the table, and below it the chosen entry with its addresses whole. */
public final class HistoryView extends StackPane {

    private static final int MAX_NOTES = 3;

    public HistoryView(HistoryViewModel model) {
        TableView<Entry> table = table(model);
        ObservableValue<Optional<Entry>> chosen = table.getSelectionModel()
                .selectedItemProperty()
                .map(Optional::of)
                .orElse(Optional.empty());
        getChildren()
                .add(Layouts.styled(
                        Layouts.column(
                                12,
                                tools(model),
                                status(model),
                                Layouts.slot(model.history, history -> verdict(model, history)),
                                Layouts.growing(table),
                                Layouts.slot(chosen, HistoryView::details)),
                        "page"));
    }

    private static Node tools(HistoryViewModel model) {
        TextField search = Inputs.search("Search the history", model.search);
        ComboBox<HistoryViewModel.Filter> filter = Inputs.choice(
                "filter",
                FXCollections.observableArrayList(HistoryViewModel.Filter.values()),
                option -> option.label,
                model.filter);
        filter.setAccessibleText("Which entries to list");
        filter.setMinWidth(USE_PREF_SIZE);
        BooleanBinding busy = model.activity().busy();
        return Layouts.row(
                Layouts.growing(search),
                filter,
                Buttons.disabledIf(busy, Buttons.of("read-history", "Read again", Feather.REFRESH_CW, model::read)),
                Buttons.disabledIf(
                        busy.or(model.history.isEqualTo(Optional.empty())),
                        Buttons.of("export-history", "Export CSV…", Feather.UPLOAD, model::export)));
    }

    private static Node status(HistoryViewModel model) {
        VBox work = Layouts.growing(Callouts.of(model.activity()));
        Node progress =
                Layouts.shownIf(model.activity().cancellable(), new HBox(Texts.of(model.progress, Styles.TEXT_MUTED)));
        return Layouts.shownIf(work.visibleProperty(), Layouts.row(work, progress));
    }

    private static Node verdict(HistoryViewModel model, History history) {
        List<String> lines = new ArrayList<>(List.of(history.summary()));
        history.notes().stream().limit(MAX_NOTES).forEach(note -> lines.add(note.text()));
        if (history.gaps().size() > MAX_NOTES) {
            lines.add("The export lists all " + history.gaps().size() + " reasons.");
        }
        String text = String.join("\n", lines);
        if (history.stopsShort()) {
            Button readAll = Buttons.of("all-history", "Read all", model::readAll);
            return Layouts.row(
                    Layouts.growing(Layouts.named("verdict", Texts.muted(text.replace('\n', ' ')))),
                    Buttons.disabledIf(model.activity().busy(), readAll));
        }
        return Layouts.named("verdict", history.complete() ? Texts.muted(text) : Callouts.warning(text));
    }

    private static TableView<Entry> table(HistoryViewModel model) {
        TableView<Entry> table = Layouts.named("history", new TableView<>(model.rows));
        table.setAccessibleText("History");
        table.getStyleClass().addAll(Styles.DENSE, Styles.TEXT_SMALL);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setPlaceholder(Texts.of(model.history.map(HistoryView::whyEmpty), Styles.TEXT_MUTED));
        table.setPrefHeight(0);
        TableColumn<Entry, String> amount = column("Amount", 115, 175, Entry::amount);
        amount.getStyleClass().add(Tweaks.ALIGN_RIGHT);
        TableColumn<Entry, String> who = column("Who", 175, 200, HistoryView::briefParty);
        // An address is known by its two ends, so one with a long prefix gives up its middle.
        who.setCellFactory(unused -> {
            TableCell<Entry, String> cell = Texts.abridged(new TextFieldTableCell<>());
            cell.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            return cell;
        });
        table.getColumns()
                .setAll(List.of(
                        column("Time", 165, 165, Entry::when),
                        column("What", 95, 100, Entry::action),
                        amount,
                        who,
                        column("About", 70, 200, Entry::subject)));
        return table;
    }

    private static String whyEmpty(Optional<History> history) {
        return history.map(found -> found.entries().isEmpty() ? "Nothing was found." : "No entry matches.")
                .orElse("Not read yet.");
    }

    private static String briefParty(Entry entry) {
        return entry.label().isEmpty()
                ? entry.deed().party().map(Phrases::shortened).orElse("")
                : entry.label();
    }

    private static TableColumn<Entry, String> column(String name, int least, int width, Function<Entry, String> text) {
        TableColumn<Entry, String> column = new TableColumn<>(name);
        column.setCellValueFactory(cell -> new SimpleStringProperty(text.apply(cell.getValue())));
        column.setCellFactory(unused -> Texts.abridged(new TextFieldTableCell<>()));
        column.setMinWidth(least);
        column.setPrefWidth(width);
        // As text, neither times nor amounts would sort into their order.
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    private static Node details(Entry entry) {
        List<Fact> facts = Stream.of(
                        new Fact(entry.action(), entry.amount()),
                        new Fact(
                                entry.deed().kind().isIncoming()
                                        ? "From"
                                        : entry.deed().kind().isOutgoing() ? "To" : "By",
                                entry.party()),
                        new Fact("About", entry.subject()),
                        new Fact("Transaction", entry.hash() + ", in block " + entry.height()))
                .filter(fact -> !fact.value().isEmpty())
                .toList();
        Button copy = Buttons.copy("Copy the transaction's hash", entry.hash().toString());
        return Layouts.named("entry", Layouts.card(Layouts.row(Layouts.growing(Layouts.facts(facts)), copy)));
    }
}
