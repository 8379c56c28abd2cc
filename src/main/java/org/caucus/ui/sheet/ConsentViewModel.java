package org.caucus.ui.sheet;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableSet;
import org.caucus.keys.Secret;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;

/** What a signer gives before anything is signed: an acknowledgement of each severe risk, and the keystore's password. */
final class ConsentViewModel {

    final Field<String> password = Field.required("Enter the keystore password.");
    final BooleanProperty asksPassword = new SimpleBooleanProperty();
    final ObservableList<Risk.Code> toAccept = FXCollections.observableArrayList();
    final ObservableSet<Risk.Code> accepted = FXCollections.observableSet(EnumSet.noneOf(Risk.Code.class));
    final BooleanBinding withheld =
            Bindings.createBooleanBinding(() -> !accepted.containsAll(toAccept), accepted, toAccept);

    private final Keyring keyring;
    private final Activity activity;

    ConsentViewModel(Keyring keyring, Activity activity) {
        this.keyring = keyring;
        this.activity = activity;
    }

    /** Asks nothing of a signer whose key is elsewhere. */
    void ask(Assessment assessment, Optional<Identity> key) {
        accepted.clear();
        toAccept.setAll(key.isPresent() ? assessment.toAccept() : Set.of());
        asksPassword.set(key.filter(this::isLocked).isPresent());
    }

    /** Goes on once all is given. The keystore may have locked itself while the review was being read. */
    void whenGiven(Identity key, Consumer<Set<Risk.Code>> sign) {
        Runnable signNow = () -> {
            asksPassword.set(false);
            sign.accept(Set.copyOf(accepted));
        };
        if (withheld.get()) {
            activity.fail(new Refusal("Tick each severe risk that you accept, or cancel."));
        } else if (!isLocked(key)) {
            signNow.run();
        } else {
            asksPassword.set(true);
            if (Field.allValid(password)) {
                Secret secret = Secret.of(password.get());
                password.reset();
                activity.write("Unlocking…", () -> UnlockViewModel.unlock(keyring, secret), signNow);
            }
        }
    }

    private boolean isLocked(Identity key) {
        return key.needsPassword() && !keyring.isUnlocked();
    }
}
