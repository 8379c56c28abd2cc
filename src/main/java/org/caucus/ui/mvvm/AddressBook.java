package org.caucus.ui.mvvm;

import java.util.List;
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
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;

/** The user's names for addresses, once they have been read: address fields accept them and offer them. */
public final class AddressBook {

    /** The user's keys and accounts, read together in the background. */
    public record Contents(Labels labels, List<Identity> identities, List<Account> accounts) {

        public static Contents of(Session session) {
            return new Contents(
                    session.labels(),
                    session.identities(),
                    session.accounts().book().all());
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
                Stream.concat(keys, contents.accounts().stream().map(Account::wallet))
                        .toList());
        Screen.update(
                signers,
                contents.identities().stream().filter(Identity::canSign).toList());
    }

    public ReadOnlyObjectProperty<Labels> labels() {
        return labels;
    }

    public ObservableList<Address> suggestions() {
        return suggestions;
    }

    /** The identities that can sign. */
    public ObservableList<Identity> signers() {
        return signers;
    }

    public Field<Address> field(String initial) {
        return new Field<>(initial, typed -> labels.get().resolve(network, typed), labels);
    }
}
