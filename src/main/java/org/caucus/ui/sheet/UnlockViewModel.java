package org.caucus.ui.sheet;

import org.caucus.keys.Secret;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Keyring;

/** Asks for the keystore's password. */
public final class UnlockViewModel {

    final Activity activity;
    final Field<String> password = Field.required("Enter the keystore password.");

    private final Keyring keyring;
    private final Runnable onUnlocked;
    private final Runnable close;

    public UnlockViewModel(Workspace workspace, Runnable onUnlocked, Runnable close) {
        this.activity = workspace.newActivity();
        this.keyring = workspace.keyring();
        this.onUnlocked = onUnlocked;
        this.close = close;
    }

    static void unlock(Keyring keyring, Secret password) {
        try (password) {
            keyring.unlock(password);
        }
    }

    void submit() {
        if (Field.allValid(password)) {
            Secret secret = Secret.of(password.get());
            password.reset();
            activity.write("Unlocking…", () -> unlock(keyring, secret), () -> {
                close.run();
                onUnlocked.run();
            });
        }
    }

    void cancel() {
        if (!activity.isWriting()) {
            password.reset();
            close.run();
        }
    }
}
