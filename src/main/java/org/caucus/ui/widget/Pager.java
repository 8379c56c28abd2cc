package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Screen;
import org.kordamp.ikonli.feather.Feather;

/** A list inside a page that scrolls. A long one is shown a part at a time, with a search. */
public final class Pager<T> extends VBox {

    private static final int PAGE = 12;

    private final ObservableList<T> items;
    private final Function<T, String> words;
    private final ObservableList<T> shown = FXCollections.observableArrayList();
    private final TextField search = Layouts.named("find", new TextField());
    private final Label place = Layouts.named("place", Texts.fixed("", Styles.TEXT_MUTED));
    private final Button previous;
    private final Button next;
    private int page;

    /**
     * Lays out the first part.
     *
     * @param things what the items are called, as in "members"
     * @param words what the search looks through
     */
    public Pager(String things, ObservableList<T> items, Function<T, String> words, Function<T, Node> view) {
        super(12);
        this.items = items;
        this.words = words;
        this.previous = Buttons.icon("previous", "Previous " + things, Feather.CHEVRON_LEFT, () -> turnTo(page - 1));
        this.next = Buttons.icon("next", "Next " + things, Feather.CHEVRON_RIGHT, () -> turnTo(page + 1));
        search.setPromptText("Search the " + things);
        search.setAccessibleText(search.getPromptText());
        search.textProperty().subscribe(typed -> turnTo(0));
        items.subscribe(() -> turnTo(page));
        Node tools = Layouts.shownIf(
                Bindings.size(items).greaterThan(PAGE).or(search.textProperty().isNotEmpty()),
                Layouts.row(Layouts.growing(search), place, previous, next));
        getChildren().addAll(tools, Layouts.each(Layouts.column(10), shown, view));
    }

    private void turnTo(int wanted) {
        String sought = search.getText().strip().toLowerCase(Locale.ROOT);
        List<T> found = sought.isEmpty()
                ? items
                : items.stream()
                        .filter(item ->
                                words.apply(item).toLowerCase(Locale.ROOT).contains(sought))
                        .toList();
        int last = Math.max(0, found.size() - 1) / PAGE;
        page = Math.min(wanted, last);
        int end = Math.min(found.size(), (page + 1) * PAGE);
        Screen.update(shown, found.subList(page * PAGE, end));
        place.setText(
                found.isEmpty()
                        ? "None matches"
                        : String.format(Locale.ROOT, "%,d–%,d of %,d", page * PAGE + 1, end, found.size()));
        previous.setDisable(page == 0);
        next.setDisable(page == last);
    }
}
