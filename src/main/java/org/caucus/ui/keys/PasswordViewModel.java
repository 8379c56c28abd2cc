package org.caucus.ui.keys;

import org.caucus.keys.Secret;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.NewPassword;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;

/** Changing the keystore's password. */
public final class PasswordViewModel extends Screen {

    final Field<String> current = Field.required("Enter the password that you have now.");
    final NewPassword replacement = new NewPassword();

    public PasswordViewModel(Workspace workspace) {
        super(workspace);
    }

    @Override
    public void hide() {
        super.hide();
        current.reset();
        replacement.reset();
    }

    void change() {
        boolean replacementIsFine = replacement.validate();
        if (!Field.allValid(current) || !replacementIsFine) {
            return;
        }
        Secret old = Secret.of(current.get());
        Secret fresh = replacement.secret();
        activity()
                .write(
                        "Encrypting the keys anew…",
                        () -> {
                            try (old;
                                    fresh) {
                                workspace.keyring().changePassword(old, fresh);
                            }
                        },
                        () -> {
                            cancel();
                            workspace.navigator().announce("The password is changed.");
                        });
    }

    void cancel() {
        workspace.navigator().go(Route.Fixed.KEYS);
    }
}
