package org.caucus.ui.keys;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import org.caucus.keys.KeyException;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.KeyAddresses;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;

/** The list of keys, with their balances. */
public final class KeysViewModel extends Screen {

    final ObservableList<Identity> keys = FXCollections.observableArrayList();

    /** Apart from the keys, so that a card keeps the focus while its balance changes. */
    final ObservableMap<Identity, String> balances = FXCollections.observableHashMap();

    final ObservableValue<Boolean> damaged = activity()
            .failure()
            .map(failure ->
                    failure.orElse(null) instanceof KeyException e && e.reason() == KeyException.Reason.DAMAGED);

    final BooleanProperty empty = new SimpleBooleanProperty();
    final BooleanBinding hasOwnKey =
            Bindings.createBooleanBinding(() -> keys.stream().anyMatch(Identity::holdsSecret), keys);

    /** Always on where the network's keys are so. Elsewhere it is how a machine with no network tells those addresses. */
    final BooleanProperty showsEthereum;

    private final Activity counting;

    public KeysViewModel(Workspace workspace) {
        super(workspace);
        this.showsEthereum = new SimpleBooleanProperty(hasEthereumKeys());
        this.counting = workspace.newActivity();
        counting.failure()
                .addListener((unused, old, failure) ->
                        failure.ifPresent(away -> keys.forEach(key -> balances.put(key, "Balance unknown"))));
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        // The keys are on this computer, and must show even while their balances cannot be read.
        activity().refresh(session::identities, identities -> {
            update(keys, identities);
            empty.set(identities.isEmpty());
            counting.refresh(() -> session.live(open -> balancesOf(identities)), balances::putAll);
        });
    }

    @Override
    public void hide() {
        super.hide();
        counting.cancel();
    }

    boolean hasFaucet() {
        return workspace.network().isSandbox();
    }

    boolean hasEthereumKeys() {
        return workspace.network().keyStyle().isEthereum();
    }

    Optional<Note> caution() {
        return KeyAddresses.caution(workspace.network());
    }

    Optional<String> ethereumAddress(Identity identity) {
        return KeyAddresses.ethereum(workspace.network(), identity);
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    void faucet(Identity identity) {
        workspace.askFaucet(activity(), identity.address(), identity.name());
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
                        identity.holdsSecret() ? () -> workspace.dialogs().unlock(remove) : remove);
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

    private Map<Identity, String> balancesOf(List<Identity> identities) {
        Amounts amounts = workspace.network().amounts();
        return identities.stream()
                .collect(Collectors.toMap(
                        identity -> identity,
                        identity -> Phrases.capitalised(amounts.format(
                                session.funds().balances(identity.address()).list()))));
    }
}
