package org.caucus.ui.keys;

import java.nio.file.Path;
import org.caucus.keys.Secret;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;

/** Adding the keys of a backup. */
public final class RestoreViewModel extends Screen {

    final Field<String> file = Field.required("Choose the backup file.");
    final Field<String> password = Field.required("Enter the backup's password.");

    public RestoreViewModel(Workspace workspace) {
        super(workspace);
    }

    @Override
    public void hide() {
        super.hide();
        password.reset();
    }

    void chooseFile() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose a backup")
                .map(Path::toString)
                .ifPresent(file.text()::set);
    }

    void restore() {
        if (Field.allValid(file, password)) {
            activity().read("Reading the keystore…", workspace.keyring()::restoreNeedsPassword, locked -> {
                if (locked) {
                    workspace.dialogs().unlock(this::merge);
                } else {
                    merge();
                }
            });
        }
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.KEYS);
    }

    private void merge() {
        String location = file.get().strip();
        Secret secret = Secret.of(password.get());
        activity()
                .write(
                        "Restoring…",
                        () -> {
                            try (secret) {
                                return workspace.keyring().restore(Path.of(location), secret);
                            }
                        },
                        restored -> {
                            cancel();
                            workspace.navigator().announce(restored.summary());
                        });
    }
}
