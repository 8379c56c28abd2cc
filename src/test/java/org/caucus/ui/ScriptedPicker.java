package org.caucus.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.stage.Window;
import org.caucus.ui.sheet.FilePicker;

/** Stands in for the system's file dialogs, which a headless toolkit lacks. One that has no answer waiting is cancelled. */
final class ScriptedPicker implements FilePicker {

    private final Queue<List<Path>> answers = new ConcurrentLinkedQueue<>();

    void next(List<Path> files) {
        answers.add(files);
    }

    @Override
    public List<Path> toOpen(Window owner, String title, boolean several) {
        return Objects.requireNonNullElse(answers.poll(), List.of());
    }

    @Override
    public Optional<Path> toSave(Window owner, String title, String suggestedName) {
        return toOpen(owner, title, false).stream().findFirst();
    }
}
