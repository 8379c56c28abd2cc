package org.caucus.ui.keys;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.keys.KeyException;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/** The list of keys, with their balances. */
public final class KeysViewModel extends Screen {

    record Row(Identity identity, String balance) {}

    final ObservableList<Row> rows = FXCollections.observableArrayList();
    final ObservableValue<Boolean> damaged = activity()
            .failure()
            .map(failure ->
                    failure.orElse(null) instanceof KeyException e && e.reason() == KeyException.Reason.DAMAGED);

    final BooleanProperty empty = new SimpleBooleanProperty();
    final BooleanBinding hasOwnKey = Bindings.createBooleanBinding(
            () -> rows.stream().anyMatch(row -> row.identity().needsPassword()), rows);

    private final Activity balances;

    public KeysViewModel(Workspace workspace) {
        super(workspace);
        this.balances = workspace.newActivity();
        balances.failure()
                .addListener((unused, old, failure) -> failure.ifPresent(away -> display(rows.stream()
                        .map(row -> new Row(row.identity(), "Balance unknown"))
                        .toList())));
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        // The keys are on this computer, and must show even while their balances cannot be read.
        activity().refresh(session::identities, identities -> {
            Map<Identity, String> known = rows.stream().collect(Collectors.toMap(Row::identity, Row::balance));
            display(identities.stream()
                    .map(identity -> new Row(identity, known.getOrDefault(identity, "")))
                    .toList());
            balances.refresh(() -> session.live(open -> withBalances(identities)), this::display);
        });
    }

    boolean hasFaucet() {
        return workspace.network().isSandbox();
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    void faucet(Identity identity) {
        activity()
                .write(
                        "Asking the faucet…",
                        () -> session.sandbox().faucet(identity.address()),
                        gift -> workspace
                                .navigator()
                                .announce(identity.name() + " got "
                                        + workspace.network().amounts().format(gift) + "."));
    }

    void remove(Identity identity) {
        Runnable remove = () -> activity()
                .write(
                        "Removing…",
                        () -> workspace.keyring().remove(identity),
                        () -> workspace.navigator().announce(identity.name() + " is removed."));
        workspace
                .dialogs()
                .confirm(
                        "Remove " + identity.name() + "?",
                        identity.costOfRemoval(),
                        "Remove",
                        identity.needsPassword() ? () -> workspace.dialogs().unlock(remove) : remove);
    }

    void backUp() {
        workspace
                .dialogs()
                .unlock(() -> workspace
                        .dialogs()
                        .chooseFileToSave("Save an encrypted backup", "caucus-backup.json")
                        .ifPresent(file -> activity()
                                .write(
                                        "Writing the backup…",
                                        () -> workspace.keyring().backUp(file),
                                        () -> workspace
                                                .navigator()
                                                .announce("The backup is saved. It opens with today's password."))));
    }

    private List<Row> withBalances(List<Identity> identities) {
        Amounts amounts = workspace.network().amounts();
        return identities.stream()
                .map(identity -> new Row(
                        identity,
                        Phrases.capitalised(amounts.format(
                                session.funds().balances(identity.address()).list()))))
                .toList();
    }

    private void display(List<Row> latest) {
        update(rows, latest);
        empty.set(latest.isEmpty());
    }
}
