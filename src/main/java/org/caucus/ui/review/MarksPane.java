package org.caucus.ui.review;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.words.Phrases;

/** How each recipient and new member stands under the account's policy. */
public final class MarksPane {

    /** The worst come first, and the rest of a batch goes in a box that draws only the lines in view. */
    private static final int MAX_ROWS = 12;

    private static final int PILL_WIDTH = 92;

    private MarksPane() {}

    public static Node of(List<Mark> marks) {
        VBox card = Layouts.named(
                "marks", Layouts.card(Layouts.column(2, Texts.heading("Identity checks"), Texts.hint(Mark.ADVICE))));
        marks.stream().limit(MAX_ROWS).map(MarksPane::row).forEach(card.getChildren()::add);
        if (marks.size() > MAX_ROWS) {
            card.getChildren()
                    .add(ExactText.of(marks.stream()
                            .skip(MAX_ROWS)
                            .map(mark -> mark.subject() + ": " + mark.status().words() + ". " + mark.finding())
                            .collect(joining("\n"))));
        }
        return card;
    }

    private static Node row(Mark mark) {
        String tone = switch (mark.status()) {
            case VALID -> "good";
            case NOT_CHECKED -> "caution";
            case REVOKED, EXPIRED, UNVERIFIED -> "problem";
        };
        Label pill = Texts.pill(Phrases.capitalised(mark.status().words()), tone);
        pill.setMinWidth(PILL_WIDTH);
        pill.setAlignment(Pos.CENTER);
        return new HBox(
                Layouts.CLOSE,
                pill,
                Layouts.growing(Layouts.column(2, Texts.withAddresses(mark.subject()), Texts.hint(mark.finding()))));
    }
}
