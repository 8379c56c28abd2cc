package org.caucus.ui.sheet;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs. Each starts in the folder of the last, which for offline signing is a removable disk. */
final class SystemFilePicker implements FilePicker {

    private @Nullable File lastFolder;

    @Override
    public List<Path> toOpen(Window owner, String title, boolean several) {
        FileChooser chooser = chooser(title);
        Stream<File> chosen = several
                ? Stream.ofNullable(chooser.showOpenMultipleDialog(owner)).flatMap(List::stream)
                : Stream.ofNullable(chooser.showOpenDialog(owner));
        return chosen.map(this::noted).toList();
    }

    @Override
    public Optional<Path> toSave(Window owner, String title, String suggestedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::noted);
    }

    /** JavaFX refuses a folder that is gone, and checks that on this thread as well. */
    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder != null && lastFolder.isDirectory() ? lastFolder : null);
        return chooser;
    }

    private Path noted(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }
}
