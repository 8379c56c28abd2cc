package org.caucus.ui.mvvm;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.contact.Contact;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;

/** The user's names for addresses, once they have been read: address fields accept them and offer them. */
public final class AddressBook {

    /** The user's keys, accounts and contacts, read together in the background. */
    public record Contents(Labels labels, List<Identity> identities, List<Account> accounts, List<Contact> contacts) {

        public static Contents of(Session session) {
            return new Contents(
                    session.labels(),
                    session.identities(),
                    session.accounts().book().all(),
                    session.contacts().all());
        }
    }

    private final Network network;
    private final ObjectProperty<Labels> labels = new SimpleObjectProperty<>(new Labels(Map.of()));
    private final ObservableList<Address> suggestions = FXCollections.observableArrayList();
    private final ObservableList<Identity> signers = FXCollections.observableArrayList();

    public AddressBook(Network network) {
        this.network = network;
    }

    public void fill(Contents contents) {
        if (!labels.get().equals(contents.labels())) {
            labels.set(contents.labels());
        }
        Stream<Address> keys = contents.identities().stream().map(Identity::address);
        Screen.update(
                suggestions,
                Stream.of(
                                keys,
                                contents.accounts().stream().map(Account::wallet),
                                contents.contacts().stream().map(Contact::address))
                        .flatMap(addresses -> addresses)
                        .distinct()
                        .toList());
        Screen.update(
                signers,
                contents.identities().stream().filter(Identity::canSign).toList());
    }

    public Network network() {
        return network;
    }

    public ReadOnlyObjectProperty<Labels> labels() {
        return labels;
    }

    public ObservableList<Address> suggestions() {
        return suggestions;
    }

    /** The suggestions whose names hold the text, or all of them if none does. */
    public List<Address> suggestionsFor(String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        List<Address> matching = suggestions.stream()
                .filter(address ->
                        labels.get().brief(address).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        return matching.isEmpty() ? List.copyOf(suggestions) : matching;
    }

    /** The identities that can sign. */
    public ObservableList<Identity> signers() {
        return signers;
    }

    public Field<Address> field(String initial) {
        return new Field<>(initial, typed -> labels.get().resolve(network, typed), labels);
    }
}
