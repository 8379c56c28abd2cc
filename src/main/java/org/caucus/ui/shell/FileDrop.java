package org.caucus.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;

/** Lets files be dropped anywhere on the window. */
final class FileDrop {

    private FileDrop() {}

    /**
     * Starts to take them.
     *
     * @param blocked while this holds, nothing is taken: a review that is open must not be swapped for another
     */
    static void on(Scene scene, ObservableValue<Boolean> blocked, Consumer<List<Path>> open) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !blocked.getValue()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<Path> files =
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            drop.setDropCompleted(!files.isEmpty());
            if (!files.isEmpty()) {
                open.accept(files);
            }
        });
    }
}
