package org.caucus.ui.abstractaccount;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.keys.store.Keystore;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/** The abstract accounts that the user keeps, and the module that they live in. */
public final class AbstractAccountsViewModel extends Screen {

    /** An account, with each of its keys in words. */
    record Kept(Identity identity, String summary, List<String> keys) {}

    private record Loaded(AddressBook.Contents names, List<Kept> kept) {}

    final ObservableList<Kept> kept = FXCollections.observableArrayList();
    final ObservableList<Fact> module = FXCollections.observableArrayList();
    /** Why there is nothing to do here, or empty. */
    final StringProperty lacking = new SimpleStringProperty("");

    final AddressBook book;
    final Field<String> name = Field.checked(Keystore::checkName);
    final Field<Address> address;
    final Activity adding;

    final Field<String> role = Field.required("Enter the role's name.");
    final ObservableList<Fact> holders = FXCollections.observableArrayList();
    final Activity reading;

    public AbstractAccountsViewModel(Workspace workspace) {
        super(workspace);
        this.book = new AddressBook(workspace.network());
        this.address = book.field("");
        this.adding = workspace.newActivity();
        this.reading = workspace.newActivity();
        role.text().addListener((unused, old, typed) -> holders.clear());
    }

    @Override
    public void show() {
        refresh();
    }

    @Override
    public void refresh() {
        // The accounts are kept on this computer, and must show even while the chain is away.
        activity().refresh(this::readKept, loaded -> {
            book.fill(loaded.names());
            update(kept, loaded.kept());
        });
        reading.refresh(() -> session.authority().moduleIfAny().map(this::describe), facts -> {
            update(module, facts.orElse(List.of()));
            lacking.set(facts.isPresent() ? "" : AbstractModule.lackingOn(workspace.network()));
        });
    }

    @Override
    public boolean holdsInput() {
        return !name.isBlank() || !address.isBlank();
    }

    @Override
    public void hide() {
        super.hide();
        reading.cancel();
    }

    void go(Route route) {
        workspace.navigator().go(route);
    }

    void add() {
        if (Field.allValid(name, address)) {
            String typedName = name.get();
            Address typedAddress = address.get();
            adding.write("Reading its keys…", () -> session.abstractAccounts().add(typedName, typedAddress), added -> {
                name.reset();
                address.reset();
                workspace.navigator().announce(added.name() + " is among your signers.");
            });
        }
    }

    void lookUpRole() {
        if (Field.allValid(role)) {
            String typed = role.get().strip();
            reading.read(
                    "Asking the chain…",
                    () -> Stream.of(Decree.Directory.values())
                            .map(directory -> holderOf(directory, typed))
                            .toList(),
                    holders::setAll);
        }
    }

    private Fact holderOf(Decree.Directory directory, String typedRole) {
        return new Fact(
                Phrases.capitalised(Phrases.lower(directory)),
                session.authority()
                        .holder(directory, typedRole)
                        .map(session.labels()::full)
                        .orElse("None"));
    }

    private List<Fact> describe(AbstractModule found) {
        List<String> codes = session.abstractAccounts().supported().stream()
                .map(AbstractAccounts.Code::words)
                .toList();
        List<Fact> facts = new ArrayList<>(session.authority().facts(found));
        facts.add(new Fact("Supported codes", codes.isEmpty() ? "None" : Phrases.list(codes)));
        return facts;
    }

    private Loaded readKept() {
        AddressBook.Contents names = AddressBook.Contents.of(session);
        Network network = workspace.network();
        return new Loaded(
                names,
                names.identities().stream()
                        .flatMap(identity -> identity.mandate().stream()
                                .map(mandate -> new Kept(
                                        identity,
                                        mandate.summary(),
                                        mandate.proxy().keys().stream()
                                                .map(key -> names.labels().full(network.addressOf(key)))
                                                .toList())))
                        .toList());
    }
}
