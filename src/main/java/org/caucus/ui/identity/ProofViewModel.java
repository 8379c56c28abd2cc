package org.caucus.ui.identity;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.compliance.Proof;
import org.caucus.wallet.keyring.Identity;

/** A user's side of a verification by signature: what the issuer wants signed, and a key's signature of it. */
public final class ProofViewModel extends Screen {

    private record Loaded(ProofRequest request, List<Identity> keys) {}

    final ObjectProperty<Optional<ProofRequest>> request = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Identity> keys = FXCollections.observableArrayList();
    final ObjectProperty<Identity> key = new SimpleObjectProperty<>();
    final ObjectProperty<Optional<Proof>> proof = new SimpleObjectProperty<>(Optional.empty());

    private final Address issuer;

    public ProofViewModel(Workspace workspace, Route.Prove route) {
        super(workspace);
        this.issuer = route.issuer();
        key.subscribe(() -> proof.set(Optional.empty()));
    }

    @Override
    public void show() {
        activity().load("Asking the issuer…", this::read, this::display);
    }

    /** A reading that failed or was stopped is tried again. */
    @Override
    public void refresh() {
        if (request.get().isEmpty()) {
            activity().refresh(this::read, this::display);
        }
    }

    void sign(ProofRequest shown) {
        Identity signer = key.get();
        Runnable sign = () -> activity()
                .write(
                        "Signing…",
                        () -> session.compliance().prove(shown, signer),
                        signed -> proof.set(Optional.of(signed)));
        if (signer.holdsSecret()) {
            workspace.dialogs().unlock(sign);
        } else {
            sign.run();
        }
    }

    void submit(Proof signed) {
        workspace.navigator().go(new Route.FileErrand(signed.filing()));
    }

    void close() {
        workspace.navigator().go(new Route.Identities(Route.IdentityTab.ISSUERS));
    }

    private Loaded read() {
        return new Loaded(
                session.compliance().proofRequest(issuer),
                session.identities().stream()
                        .filter(identity -> identity.publicKey().isPresent())
                        .toList());
    }

    private void display(Loaded loaded) {
        update(keys, loaded.keys());
        keys.stream().findFirst().ifPresent(key::set);
        request.set(Optional.of(loaded.request()));
    }
}
