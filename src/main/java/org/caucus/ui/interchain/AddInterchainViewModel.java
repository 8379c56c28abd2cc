package org.caucus.ui.interchain;

import java.util.Comparator;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.InterchainLink;
import org.caucus.wallet.interchain.Controllers;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Creates a controller for another host, or keeps one that another member has created. */
public final class AddInterchainViewModel extends Screen {

    enum Way {
        CREATE,
        IMPORT
    }

    enum Ordering {
        AUTOMATIC,
        UNORDERED,
        ORDERED
    }

    final Account account;
    final ObjectProperty<Way> way = new SimpleObjectProperty<>(Way.CREATE);
    final Field<String> connection = Field.checked(InterchainLink::checkConnection);
    final StringProperty leadsTo = new SimpleStringProperty("");
    final ObjectProperty<Ordering> ordering = new SimpleObjectProperty<>(Ordering.AUTOMATIC);
    final BooleanProperty legacy = new SimpleBooleanProperty();
    final Field<Address> controller;
    final ObservableList<Identity> keys = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Identity> creator = new SimpleObjectProperty<>();

    private final Activity lookingUp;

    public AddInterchainViewModel(Workspace workspace, Account account) {
        super(workspace);
        this.account = account;
        this.controller = new Field<>("", workspace.network()::address);
        this.lookingUp = workspace.newActivity();
        connection.text().addListener((unused, old, typed) -> lookUp());
        lookingUp
                .failure()
                .addListener((unused, old, failure) ->
                        lookingUp.problem().ifPresent(problem -> leadsTo.set(problem.message())));
    }

    @Override
    public void show() {
        connection.text().set(InterchainLink.FIRST_CONNECTION);
        activity().load("Reading your keys…", session::identities, all -> {
            keys.setAll(all.stream()
                    .sorted(Comparator.comparing(identity -> !identity.canSign()))
                    .toList());
            creator.set(keys.stream().findFirst().orElse(null));
        });
    }

    boolean offersLegacy() {
        return workspace.network().codeIds().containsKey(Network.LEGACY_CONTROLLER_CODE);
    }

    void submit() {
        Identity signer = creator.get();
        if (way.get() == Way.IMPORT) {
            if (Field.allValid(controller)) {
                Address address = controller.get();
                activity()
                        .write(
                                "Importing…",
                                () -> session.controllers().importAt(account, address),
                                kept -> done("The interchain account is imported."));
            }
        } else if (signer == null) {
            activity().fail(new Refusal("You have no key to pay the fee. Create or import one under Keys."));
        } else if (Field.allValid(connection)) {
            Controllers.Plan plan = new Controllers.Plan(connection.get(), chosenOrdering(), legacy.get());
            workspace
                    .dialogs()
                    .sign(
                            () -> session.controllers().add(account, plan, signer),
                            receipt -> done("The controller is created."));
        }
    }

    void cancel() {
        workspace.navigator().go(new Route.Interchain(account));
    }

    private Optional<IbcChannel.Order> chosenOrdering() {
        return switch (ordering.get()) {
            case AUTOMATIC -> Optional.empty();
            case UNORDERED -> Optional.of(IbcChannel.Order.UNORDERED);
            case ORDERED -> Optional.of(IbcChannel.Order.ORDERED);
        };
    }

    private void lookUp() {
        leadsTo.set("");
        lookingUp.cancel();
        connection
                .value()
                .ifPresent(id -> lookingUp.read(
                        "Asking the chain…",
                        () -> session.controllers().link(id),
                        link -> leadsTo.set(
                                "It leads to " + link.hostChainId() + ", where it is " + link.hostConnection() + ".")));
    }

    private void done(String news) {
        cancel();
        workspace.navigator().announce(news);
    }
}
