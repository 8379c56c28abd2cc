package org.caucus.ui.keys;

import javafx.scene.layout.StackPane;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;

/** The form for a new password. */
public final class PasswordView extends StackPane {

    public PasswordView(PasswordViewModel model) {
        getChildren()
                .add(Layouts.formPage(
                        "Change the password",
                        "Every key is encrypted anew. Backups that you made earlier still open with the old password.",
                        Layouts.card(
                                Inputs.password("current-password", "Current password", model.current),
                                Inputs.newPassword("New password", model.replacement)),
                        Callouts.of(model.activity()),
                        Layouts.row(
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("next", "Change the password", model::change))));
    }
}
