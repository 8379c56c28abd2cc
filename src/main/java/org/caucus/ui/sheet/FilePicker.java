package org.caucus.ui.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** Has the user choose files. The system's own dialogs do, but for where there is no system to ask. */
public interface FilePicker {

    /** None if the user cancels. */
    List<Path> toOpen(Window owner, String title, boolean several);

    Optional<Path> toSave(Window owner, String title, String suggestedName);

    static FilePicker ofSystem() {
        return new SystemFilePicker();
    }
}
