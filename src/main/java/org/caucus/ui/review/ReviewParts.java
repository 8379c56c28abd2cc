package org.caucus.ui.review;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.kordamp.ikonli.feather.Feather;

/** Risks and fingerprints, and a whole review put together. */
public final class ReviewParts {

    /** Of one code. More would push the others out of sight. */
    private static final int MAX_ALIKE = 5;

    private ReviewParts() {}

    /** A transaction's: what is dangerous first, then what it does, and then what would come of that. */
    public static VBox whole(Assessment assessment, List<Note> notes) {
        VBox content = Layouts.column(Layouts.CLOSE);
        if (!assessment.risks().isEmpty()) {
            content.getChildren().add(risks(assessment.risks()));
        }
        notes.stream()
                .filter(note -> note.level() == Note.Level.WARNING)
                .map(Callouts::of)
                .forEach(content.getChildren()::add);
        content.getChildren()
                .add(Layouts.styled(
                        Layouts.card(ActionTree.of(assessment.actions()), ExactText.json(assessment.json())), "inset"));
        if (!assessment.marks().isEmpty()) {
            content.getChildren().add(MarksPane.of(assessment.marks()));
        }
        assessment
                .fingerprints()
                .forEach(cited -> content.getChildren()
                        .add(fingerprint("Fingerprint of " + cited.name().toLowerCase(Locale.ROOT), cited.value())));
        boolean fails = assessment.effects().outcome() == Effects.Outcome.FAILS;
        content.getChildren()
                .add(fails ? 0 : content.getChildren().size(), Layouts.card(EffectsPane.of(assessment.effects())));
        notes.stream()
                .filter(note -> note.level() == Note.Level.INFO)
                .map(Callouts::of)
                .forEach(content.getChildren()::add);
        return content;
    }

    /** One box for each kind of risk. */
    public static VBox risks(List<Risk> risks) {
        VBox boxes = Layouts.named("risks", Layouts.column(Layouts.CLOSE));
        risks.stream()
                .collect(Collectors.groupingBy(Risk::code, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(alike -> boxes.getChildren().add(risk(alike)));
        return boxes;
    }

    public static Node fingerprint(String caption, String groups) {
        return Layouts.flow(
                Texts.fixed(caption, Styles.TEXT_MUTED),
                Layouts.row(
                        Layouts.named("fingerprint", Texts.fixed(groups, "fingerprint")),
                        Buttons.copy("Copy the fingerprint", groups)));
    }

    /** The author's own words, set apart, since they could say anything. */
    public static Node quotation(String words) {
        return Layouts.styled(Layouts.column(2, Texts.hint("Its author says"), Texts.of(words)), "quotation");
    }

    private static Node risk(List<Risk> alike) {
        Risk worst = alike.get(0);
        VBox words = Layouts.column(
                Layouts.TIGHT,
                Texts.of(
                        (worst.isSevere() ? "Severe risk: " : "Risk: ")
                                + worst.code().heading(),
                        Styles.TEXT_BOLD));
        if (alike.size() > MAX_ALIKE) {
            words.getChildren().add(ExactText.of(alike.stream().map(Risk::text).collect(joining("\n"))));
        } else {
            alike.forEach(risk -> words.getChildren().add(Texts.withAddresses(risk.text())));
        }
        return worst.isSevere()
                ? Callouts.of("problem", Feather.ALERT_OCTAGON, words)
                : Callouts.of("caution", Feather.ALERT_TRIANGLE, words);
    }
}
