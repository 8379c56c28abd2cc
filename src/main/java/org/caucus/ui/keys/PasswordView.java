package org.caucus.ui.keys;

import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;

/** The form for a new password. */
public final class PasswordView extends StackPane {

    public PasswordView(PasswordViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Change the password",
                                "Every key is encrypted anew. Backups that you made earlier still open with the old password.",
                                Layouts.card(
                                        Inputs.password("current-password", "Current password", model.current),
                                        Inputs.newPassword("New password", model.replacement)))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("next", "Change the password", model::change)));
    }
}
