package org.caucus.ui.contracts;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;

/** In whose name a form is sent. */
sealed interface Sender {

    String name();

    Address address();

    record Key(Identity identity) implements Sender {
        @Override
        public String name() {
            return identity.name();
        }

        @Override
        public Address address() {
            return identity.address();
        }
    }

    record ByProposal(Account account) implements Sender {
        @Override
        public String name() {
            return account.name() + ", by a proposal";
        }

        @Override
        public Address address() {
            return account.wallet();
        }
    }

    /** Keys first, then accounts, then the watched addresses, which can only export what they would sign. */
    static List<Sender> allOf(AddressBook.Contents names) {
        return Stream.<Stream<Sender>>of(
                        names.identities().stream().filter(Identity::canSign).map(Key::new),
                        names.accounts().stream().map(ByProposal::new),
                        names.identities().stream()
                                .filter(identity -> !identity.canSign())
                                .map(Key::new))
                .flatMap(senders -> senders)
                .toList();
    }
}
