package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.wallet.words.Fact;

/** The window's few arrangements, with one set of spacings. */
public final class Layouts {

    public static final int TIGHT = 4;
    public static final int CLOSE = 8;
    public static final int APART = 16;

    static final int FORM_WIDTH = 760;

    private Layouts() {}

    public static VBox column(int spacing, Node... children) {
        return new VBox(spacing, children);
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(CLOSE, children);
        row.setAlignment(Pos.CENTER_LEFT);
        row.setFillHeight(false);
        return row;
    }

    /** A row that continues on the next line where the window is narrow. */
    public static FlowPane flow(Node... children) {
        return new FlowPane(CLOSE, CLOSE, children);
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Lets the node take the room that its row or column has to spare, and give way where there is none. */
    public static <N extends Region> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        node.setMinWidth(0);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    public static VBox card(Node... children) {
        return styled(new VBox(12, children), "panel");
    }

    public static VBox card(String heading, Node... children) {
        VBox card = card(Texts.heading(heading));
        card.getChildren().addAll(children);
        return card;
    }

    /** A screen of one column that scrolls. */
    public static ScrollPane page(Node... children) {
        ScrollPane page = scrolling(styled(new VBox(APART, children), "page"));
        // In focus it scrolls by the arrows, so what lies between its controls can be read without a mouse.
        page.setFocusTraversable(true);
        page.setAccessibleText("Page");
        return styled(page, "page-scroll");
    }

    /** A page no wider than is good to read, under a title and a sentence. */
    public static ScrollPane formPage(String title, String purpose, Node... children) {
        VBox content = new VBox(APART, column(TIGHT, Texts.title(title), Texts.muted(purpose)));
        content.getChildren().addAll(children);
        content.setMaxWidth(FORM_WIDTH);
        ScrollPane page = page(content);
        page.setAccessibleText(title + ". " + purpose);
        return page;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane scroll = new ScrollPane(content);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    public static <N extends Node> N shownIf(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    /** Keeps one child in the pane for each item. A child stays the same node for as long as its item stays. */
    public static <T, P extends Pane> P each(P pane, ObservableList<T> items, Function<T, Node> view) {
        items.forEach(item -> pane.getChildren().add(view.apply(item)));
        items.addListener((ListChangeListener<T>) change -> {
            while (change.next()) {
                pane.getChildren().remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                pane.getChildren()
                        .addAll(
                                change.getFrom(),
                                change.getAddedSubList().stream().map(view).toList());
            }
        });
        return pane;
    }

    /** A place that shows the view of a value, and takes no room while there is none. */
    public static <T> VBox slot(ObservableValue<Optional<T>> value, Function<T, Node> view) {
        VBox slot = new VBox();
        Consumer<Optional<T>> show =
                shown -> slot.getChildren().setAll(shown.map(view).stream().toList());
        value.addListener((unused, old, latest) -> show.accept(latest));
        show.accept(value.getValue());
        // A mapped value lives only as long as something holds it.
        slot.setUserData(value);
        return shownIf(Bindings.isNotEmpty(slot.getChildren()), slot);
    }

    public static GridPane facts(List<Fact> facts) {
        GridPane grid = new GridPane(APART, CLOSE);
        ColumnConstraints names = new ColumnConstraints();
        names.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints values = new ColumnConstraints(0, 100, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true);
        grid.getColumnConstraints().addAll(names, values);
        for (Fact fact : facts) {
            Label name = Texts.fixed(fact.name(), Styles.TEXT_MUTED);
            GridPane.setValignment(name, VPos.TOP);
            grid.addRow(grid.getRowCount(), name, Texts.withAddresses(fact.value()));
        }
        return grid;
    }

    public static VBox facts(ObservableList<Fact> facts) {
        VBox holder = new VBox(facts(List.copyOf(facts)));
        facts.addListener((InvalidationListener) changed -> holder.getChildren().setAll(facts(List.copyOf(facts))));
        return holder;
    }
}
