package org.caucus.ui.keys;

import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.kordamp.ikonli.feather.Feather;

/** The form for a restore. */
public final class RestoreView extends StackPane {

    public RestoreView(RestoreViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Restore a backup",
                                "Its keys are added to yours, and none is replaced. If you have no keystore yet, the backup's password becomes yours.",
                                Layouts.card(
                                        Inputs.text("backup-file", "Backup file", model.file),
                                        Buttons.of("choose-file", "Choose a file…", Feather.FOLDER, model::chooseFile),
                                        Inputs.password(
                                                "backup-password",
                                                "The password on the day of the backup",
                                                model.password)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("next", "Restore", model::restore)));
    }
}
