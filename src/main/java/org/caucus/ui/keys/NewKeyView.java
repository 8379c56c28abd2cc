package org.caucus.ui.keys;

import java.util.Collections;
import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Steps;
import org.caucus.ui.widget.Texts;

/** The three steps of creating a key. The phrase cannot be selected, which keeps it off the clipboard. */
public final class NewKeyView extends StackPane {

    private static final int COLUMNS = 4;

    public NewKeyView(NewKeyViewModel model) {
        VBox name = Layouts.card(
                Inputs.text("key-name", "Name of the key", "Only you see it", model.saver.name),
                firstPassword(model.saver));
        VBox phrase = Layouts.card(
                Callouts.warning(
                        "Write these words on paper, in order. They are the only way to recover the key, Caucus does not keep them, and whoever has them can sign as you."),
                words(model.words));
        VBox check = Layouts.card(
                Texts.of("To be sure that your copy is right, type these words from it."),
                Layouts.each(
                        Layouts.column(12),
                        model.questions,
                        question -> Inputs.text(
                                "word-" + question.position(), "Word " + question.position(), question.answer())));

        Button next = Buttons.primary("next", "Next", model::next);
        next.textProperty().bind(model.step.map(step -> switch (step) {
            case NAME -> "Next";
            case PHRASE -> "I have written them down";
            case CHECK -> "Save the key";
        }));
        getChildren()
                .add(new FormPage(
                                "Create a key",
                                "A key is how you sign as a member. It is kept on this computer, encrypted.",
                                Steps.of(List.of(NewKeyViewModel.Step.values()), NewKeyView::stepName, model.step),
                                Layouts.shownIf(model.step.isEqualTo(NewKeyViewModel.Step.NAME), name),
                                Layouts.shownIf(model.step.isEqualTo(NewKeyViewModel.Step.PHRASE), phrase),
                                Layouts.shownIf(model.step.isEqualTo(NewKeyViewModel.Step.CHECK), check))
                        .inSteps(model.step)
                        .withFoot(model.activity(), Buttons.of("back", "Back", model::back), next));
    }

    static Node firstPassword(KeySaver saver) {
        return Layouts.shownIf(
                saver.choosesPassword,
                Layouts.column(
                        Layouts.CLOSE,
                        Inputs.newPassword("Choose a keystore password", saver.password),
                        Texts.hint(
                                "At least 8 characters. It encrypts all your keys on this computer, and nobody can reset it.")));
    }

    private static Node words(ObservableList<String> words) {
        GridPane grid = Layouts.named("phrase", new GridPane(Layouts.CLOSE, Layouts.CLOSE));
        ColumnConstraints quarter = new ColumnConstraints();
        quarter.setPercentWidth(100.0 / COLUMNS);
        grid.getColumnConstraints().addAll(Collections.nCopies(COLUMNS, quarter));
        words.subscribe(() -> {
            grid.getChildren().clear();
            for (int index = 0; index < words.size(); index++) {
                HBox word = Layouts.row(
                        Texts.fixed(Integer.toString(index + 1), "word-number"), Texts.fixed(words.get(index), "word"));
                grid.add(Layouts.styled(word, "word-box"), index % COLUMNS, index / COLUMNS);
            }
        });
        return grid;
    }

    private static String stepName(NewKeyViewModel.Step step) {
        return switch (step) {
            case NAME -> "Name";
            case PHRASE -> "Recovery phrase";
            case CHECK -> "Check";
        };
    }
}
