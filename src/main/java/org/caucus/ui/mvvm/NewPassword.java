package org.caucus.ui.mvvm;

import org.caucus.cosmos.BadValueException;
import org.caucus.keys.Secret;
import org.caucus.keys.store.Keystore;

/** A password that is being chosen, and so is typed twice. */
public final class NewPassword {

    private final Field<Secret> first = new Field<>("", NewPassword::longEnough);
    private final Field<Secret> second = new Field<>("", this::same, first.text());

    public Field<Secret> first() {
        return first;
    }

    public Field<Secret> second() {
        return second;
    }

    public boolean validate() {
        return Field.allValid(first, second);
    }

    /** A copy, for the caller to close. */
    public Secret secret() {
        return Secret.of(first.text().get());
    }

    public void reset() {
        first.reset();
        second.reset();
    }

    private static Secret longEnough(String typed) {
        Secret password = Secret.of(typed);
        Keystore.checkPassword(password);
        return password;
    }

    private Secret same(String typed) {
        if (!typed.equals(first.text().get())) {
            throw new BadValueException("The two passwords differ.");
        }
        return Secret.of(typed);
    }
}
