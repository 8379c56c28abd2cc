package org.caucus.ui.sheet;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.NeedsFunds;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Gas;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.signing.Review;
import org.caucus.wallet.signing.SentTx;
import org.caucus.wallet.signing.Transactions;

/** The review of one transaction: it is prepared, shown, and then signed and sent or dropped. */
public final class SigningViewModel<T> {

    final Activity activity;
    final ObjectProperty<Optional<Review>> review = new SimpleObjectProperty<>(Optional.empty());
    final ConsentViewModel consent;
    final BooleanProperty hasKey = new SimpleBooleanProperty();
    final BooleanProperty adjustsGas = new SimpleBooleanProperty();
    final Field<Gas> gasMargin;
    final Field<Optional<Gas>> gasLimit = new Field<>("", SigningViewModel::limit);

    /** Set once the transaction may have left, after which this sheet never signs again. */
    final BooleanProperty spent = new SimpleBooleanProperty();

    private final Workspace workspace;
    private final Transactions transactions;
    private final Supplier<PreparedTx<T>> preparation;
    private final Consumer<Receipt<T>> onConfirmed;
    private final Runnable close;
    private Optional<PreparedTx<T>> prepared = Optional.empty();
    private boolean mayStillSucceed;

    public SigningViewModel(
            Workspace workspace,
            Supplier<PreparedTx<T>> preparation,
            Consumer<Receipt<T>> onConfirmed,
            Runnable close) {
        this.workspace = workspace;
        this.transactions = workspace.session().transactions();
        this.activity = workspace.newActivity();
        this.consent = new ConsentViewModel(workspace.keyring(), activity);
        this.preparation = preparation;
        this.onConfirmed = onConfirmed;
        this.close = close;
        this.gasMargin = new Field<>(
                workspace.network().gasMargin().toString(), typed -> new Gas.Margin(Decimal.parse(typed.strip())));
        Stream.of(gasMargin.text(), gasLimit.text())
                .forEach(text -> text.addListener((unused, old, typed) -> reprice()));
    }

    public void prepare() {
        activity.read("Trying it out on the chain…", preparation, transaction -> {
            show(transaction);
            Identity signer = transaction.review().signer();
            hasKey.set(signer.canSign());
            consent.ask(transaction.review().assessment(), Optional.of(signer).filter(Identity::canSign));
            adjustsGas.set(transaction.review().needsGasLimit());
        });
    }

    /** The address that lacks the fee, where the faucet can cure that. */
    Optional<Address> curableByFaucet() {
        return activity.failure()
                .get()
                .filter(failure ->
                        failure instanceof NeedsFunds && workspace.network().isSandbox())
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
        ready().filter(transaction -> hasKey.get())
                .ifPresent(transaction -> consent.whenGiven(
                        transaction.review().signer(), accepted -> send(transaction.accepting(accepted))));
    }

    /** Writes a signing request instead, and goes to where its answer will be opened. */
    public void export() {
        ready().ifPresent(transaction -> {
            Review shown = transaction.review();
            workspace
                    .dialogs()
                    .chooseFileToSave(
                            "Export the signing request",
                            FileNames.of(shown.heading() + " " + shown.signer().name(), FileKind.REQUEST))
                    .ifPresent(file -> activity.write(
                            "Exporting…", () -> workspace.session().requests().export(transaction, file), exported -> {
                                close.run();
                                // Where this home has some of an abstract account's keys, signing with them comes next.
                                boolean signsToo = shown.signer()
                                        .mandate()
                                        .filter(mandate -> !mandate.keys().isEmpty())
                                        .isPresent();
                                workspace.navigator().go(new Route.Files(signsToo ? List.of(file) : List.of()));
                                workspace
                                        .navigator()
                                        .announce("Take " + file.getFileName() + " to " + exported.destination() + "."
                                                + exported.cautions());
                            }));
        });
    }

    /** Exports the request as a QR code. It stays open under Files, from where it can be shown again. */
    void exportAsCode() {
        ready().ifPresent(transaction -> {
            AtomicReference<Transfer> packed = new AtomicReference<>();
            activity.write(
                    "Exporting…",
                    () -> workspace
                            .session()
                            .requests()
                            .export(transaction, request -> packed.set(Transfer.of(request))),
                    exported -> {
                        close.run();
                        workspace.navigator().go(Route.Files.holding(exported.request()));
                        workspace
                                .dialogs()
                                .showCode(
                                        Objects.requireNonNull(packed.get()),
                                        "Request: " + transaction.review().heading(),
                                        "Show this to " + exported.destination()
                                                + ". There, choose Files and Read a QR code." + exported.cautions());
                    });
        });
    }

    /** The transaction, if it has a fee and nothing else is going on. */
    private Optional<PreparedTx<T>> ready() {
        if (spent.get() || activity.busy().get() || !Field.allValid(gasMargin, gasLimit)) {
            return Optional.empty();
        }
        if (prepared.filter(transaction -> transaction.review().needsGasLimit()).isPresent()) {
            activity.fail(new Refusal("Give a gas limit first. A vote or a payment usually takes less than 400000."));
            return Optional.empty();
        }
        return prepared;
    }

    /** Once the transaction has left, this stops only the waiting. */
    void cancel() {
        if (!activity.isWriting()) {
            activity.cancel();
            consent.password.reset();
            close.run();
            // The form beneath is still filled in, and must not invite the same transaction again.
            if (mayStillSucceed) {
                workspace.navigator().go(Route.Fixed.TRANSACTIONS);
            }
        }
    }

    private void send(PreparedTx<T> transaction) {

        adjustsGas.set(false);
        spent.set(true);
        activity.write("Signing and sending…", () -> transactions.send(transaction), sent -> await(transaction, sent));
    }

    private void await(PreparedTx<T> transaction, SentTx sent) {
        mayStillSucceed = true;
        activity.failure()
                .addListener((unused, old, failure) ->
                        activity.refresh(() -> hasFailed(sent), failed -> mayStillSucceed = !failed));
        activity.read(
                "Sent, and waiting for a block. If you close this, it is followed under Transactions.",
                () -> transactions.await(transaction, sent),
                receipt -> {
                    close.run();
                    onConfirmed.accept(receipt);
                });
    }

    private boolean hasFailed(SentTx sent) {
        return transactions.outbox().recorded().stream()
                .anyMatch(each -> each.hash().equals(sent.hash()) && each.fate() instanceof Fate.Failed);
    }

    private void reprice() {
        if (!spent.get() && !activity.busy().get()) {
            gasLimit.value()
                    .flatMap(limit -> limit.or(gasMargin::value))
                    .flatMap(gas -> prepared.map(transaction -> transaction.with(gas)))
                    .ifPresent(this::show);
        }
    }

    private void show(PreparedTx<T> transaction) {
        prepared = Optional.of(transaction);
        review.set(Optional.of(transaction.review()));
    }

    private static Optional<Gas> limit(String typed) {
        return typed.isBlank() ? Optional.empty() : Optional.of(Gas.Limit.parse(typed));
    }
}
