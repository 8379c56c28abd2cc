package org.caucus.ui.composer;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Preview;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.review.Note;

/** One action in the list: its form, and what that comes to so far. */
final class ActionViewModel {

    final String name;
    final Editor editor;
    final ObjectProperty<Preview> preview = new SimpleObjectProperty<>(Preview.NONE);
    final ObservableList<Note> notes = FXCollections.observableArrayList();

    private final Desk desk;
    private final Activity previewing;

    /** It takes the form's texts only at an edit, so that an action which is merely shown stays as it came. */
    private TypedAction typed;

    ActionViewModel(TypedAction action, Desk desk, Runnable onEdit) {
        this.name = desk.composer().catalogue().nameOf(action);
        this.desk = desk;
        this.typed = action;
        this.editor = Editors.of(action, desk);
        this.previewing = desk.workspace().newActivity();
        previewing
                .failure()
                .addListener((unused, old, failure) -> previewing
                        .problem()
                        .ifPresent(problem -> notes.setAll(List.of(Note.warning(problem.message())))));
        editor.inputs()
                .forEach(input -> input.addListener((unused, old, edited) -> {
                    typed = typed.with(editor.texts());
                    onEdit.run();
                    lookAgain();
                }));
    }

    TypedAction typed() {
        return typed;
    }

    void lookAgain() {
        TypedAction action = typed;
        Context context = desk.context().getValue();
        previewing.refresh(() -> desk.composer().preview(action, context), latest -> {
            preview.set(latest);
            Screen.update(notes, latest.notes());
        });
    }
}
