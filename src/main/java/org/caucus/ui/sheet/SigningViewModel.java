package org.caucus.ui.sheet;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.keys.Secret;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.problem.NeedsFunds;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.signing.Review;

/** The review of one transaction: it is prepared, shown, and then signed and sent or dropped. */
public final class SigningViewModel<T> {

    final Activity activity;
    final ObjectProperty<Optional<Review>> review = new SimpleObjectProperty<>(Optional.empty());
    final Field<String> password = Field.required("Enter the keystore password.");
    final BooleanProperty asksPassword = new SimpleBooleanProperty();

    /** Set once the transaction may have left, after which this sheet never signs again. */
    final BooleanProperty spent = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Supplier<PreparedTx<T>> preparation;
    private final Consumer<Receipt<T>> onConfirmed;
    private final Runnable close;
    private Optional<PreparedTx<T>> prepared = Optional.empty();

    public SigningViewModel(
            Workspace workspace,
            Supplier<PreparedTx<T>> preparation,
            Consumer<Receipt<T>> onConfirmed,
            Runnable close) {
        this.workspace = workspace;
        this.activity = workspace.newActivity();
        this.preparation = preparation;
        this.onConfirmed = onConfirmed;
        this.close = close;
    }

    public void prepare() {
        activity.read("Trying it out on the chain…", preparation, transaction -> {
            prepared = Optional.of(transaction);
            asksPassword.set(isLocked(transaction));
            review.set(Optional.of(transaction.review()));
        });
    }

    /** The address that lacks the fee, where the faucet can cure that. */
    Optional<Address> curableByFaucet() {
        return activity.failure()
                .get()
                .filter(failure ->
                        failure instanceof NeedsFunds && workspace.network().playMoney())
                .map(failure -> ((NeedsFunds) failure).address());
    }

    void getPlayMoney() {
        curableByFaucet()
                .ifPresent(address -> activity.write(
                        "Asking the faucet…",
                        () -> workspace.session().sandbox().faucet(address),
                        gift -> prepare()));
    }

    public void sign() {
        if (prepared.isEmpty() || spent.get() || activity.busy().get()) {
            return;
        }
        PreparedTx<T> transaction = prepared.get();
        if (!isLocked(transaction)) {
            send(transaction);
            return;
        }
        // The keystore may have locked itself while the review was being read.
        asksPassword.set(true);
        if (Field.allValid(password)) {
            Secret secret = Secret.of(password.get());
            password.reset();
            activity.write(
                    "Unlocking…", () -> UnlockViewModel.unlock(workspace.keyring(), secret), () -> send(transaction));
        }
    }

    void cancel() {
        if (!activity.isWriting()) {
            activity.cancel();
            password.reset();
            close.run();
        }
    }

    private void send(PreparedTx<T> transaction) {
        asksPassword.set(false);
        spent.set(true);
        activity.write(
                "Signing and sending…", () -> workspace.session().transactions().submit(transaction), receipt -> {
                    close.run();
                    onConfirmed.accept(receipt);
                });
    }

    private boolean isLocked(PreparedTx<T> transaction) {
        return transaction.review().signer().needsPassword()
                && !workspace.keyring().isUnlocked();
    }
}
