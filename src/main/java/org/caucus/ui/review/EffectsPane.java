package org.caucus.ui.review;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.words.Phrases;

/** What messages would change: the verdict, the flow of funds, and each balance and setting before and after. */
public final class EffectsPane {

    private static final int MAX_ROWS = 30;
    private static final int MARK_WIDTH = 76;

    private EffectsPane() {}

    public static Node of(Effects effects) {
        VBox pane = Layouts.named("effects", Layouts.column(12, verdict(effects)));
        if (!effects.checks().isEmpty()) {
            pane.getChildren()
                    .add(Layouts.named(
                            "checks",
                            Layouts.column(
                                    Layouts.TIGHT,
                                    effects.checks().stream()
                                            .map(EffectsPane::check)
                                            .toArray(Node[]::new))));
        }
        FlowChart chart = FlowChart.of(effects.transfers());
        chart.sources().forEach(source -> pane.getChildren().add(Layouts.named("flow", new FlowDiagram(source))));
        if (chart.leftOut() > 0) {
            pane.getChildren()
                    .add(Texts.hint(
                            Phrases.count(chart.leftOut(), "further transfer") + " between others are not drawn."));
        }
        if (!effects.balances().isEmpty()) {
            pane.getChildren()
                    .add(table(
                            "Balance",
                            effects.balances().stream()
                                    .map(Effects.Balance::words)
                                    .toList()));
        }
        if (!effects.changes().isEmpty()) {
            pane.getChildren().add(table("Changes", effects.changes()));
        }
        return pane;
    }

    private static Node verdict(Effects effects) {
        Label heading = Texts.fixed("Effects", "heading");
        return switch (effects.outcome()) {
            case FAILS ->
                Layouts.column(Layouts.CLOSE, heading, Callouts.of(new Problem(effects.summary(), effects.original())));
            case UNKNOWN ->
                Layouts.column(
                        Layouts.TIGHT,
                        Layouts.row(heading, Texts.pill("Unknown", "caution")),
                        Texts.withAddresses(effects.summary()));
            case SUCCEEDS, OVER -> Layouts.row(heading, Layouts.growing(Texts.muted(effects.summary())));
        };
    }

    private static Node check(Effects.Check check) {
        Label mark = switch (check.result()) {
            case PASSES -> Texts.pill("Checked", "good");
            case FAILS -> Texts.pill("Fails", "problem");
            case UNKNOWN -> Texts.pill("Unknown", "caution");
        };
        mark.setMinWidth(MARK_WIDTH);
        mark.setAlignment(Pos.CENTER);
        return new HBox(Layouts.CLOSE, mark, Layouts.growing(Texts.withAddresses(check.text())));
    }

    private static Node table(String subject, List<Effects.Change> rows) {
        GridPane grid = Layouts.styled(new GridPane(Layouts.CLOSE, 6), "before-and-after");
        for (int percent : List.of(40, 30, 30)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
        }
        grid.addRow(0, Texts.hint(subject), Texts.hint("Before"), Texts.hint("After"));
        rows.stream()
                .limit(MAX_ROWS)
                .forEach(row ->
                        grid.addRow(grid.getRowCount(), cell(row.subject()), cell(row.before()), cell(row.after())));
        if (rows.size() > MAX_ROWS) {
            grid.add(
                    Texts.hint("And " + (rows.size() - MAX_ROWS) + " more, which the actions list."),
                    0,
                    grid.getRowCount(),
                    3,
                    1);
        }
        return grid;
    }

    private static Node cell(String text) {
        TextFlow cell = Texts.withAddresses(text);
        cell.setPrefWidth(1);
        return cell;
    }
}
