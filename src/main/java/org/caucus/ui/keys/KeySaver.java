package org.caucus.ui.keys;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.store.Keystore;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.NewPassword;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;

/** The end of creating or importing a key: choosing the keystore's password if it has none, and saving. */
final class KeySaver {

    final Field<String> name = Field.checked(Keystore::checkName);
    final NewPassword password = new NewPassword();
    final BooleanProperty choosesPassword = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Activity activity;

    KeySaver(Workspace workspace, Activity activity) {
        this.workspace = workspace;
        this.activity = activity;
    }

    void load() {
        activity.refresh(() -> !workspace.keyring().hasPassword(), choosesPassword::set);
    }

    boolean validate() {
        boolean passwordIsFine = !choosesPassword.get() || password.validate();
        return Field.allValid(name) && passwordIsFine;
    }

    /**
     * Saves the key and leaves the screen.
     *
     * @param key called in the background; it stays the caller's to close
     */
    void save(Supplier<NewKey> key) {
        if (choosesPassword.get()) {
            store(Optional.of(password.secret()), key);
        } else {
            workspace.dialogs().unlock(() -> store(Optional.empty(), key));
        }
    }

    /** Leaves for the list of keys, or for the welcome while there is no account, since that is the next step. */
    void finish(String news, Runnable work) {
        activity.write(
                "Saving…",
                () -> {
                    work.run();
                    return workspace.session().accounts().book().all().isEmpty();
                },
                noAccount -> {
                    workspace.navigator().go(noAccount ? Route.Fixed.WELCOME : Route.Fixed.KEYS);
                    workspace.navigator().announce(news);
                });
    }

    private void store(Optional<Secret> firstPassword, Supplier<NewKey> key) {
        String chosenName = name.get();
        finish("The key " + chosenName + " is saved.", () -> {
            firstPassword.ifPresent(secret -> {
                try (secret) {
                    workspace.keyring().unlock(secret);
                }
            });
            workspace.keyring().add(chosenName, key.get());
        });
    }
}
