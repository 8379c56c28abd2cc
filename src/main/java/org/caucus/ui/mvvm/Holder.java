package org.caucus.ui.mvvm;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;

/** One of the user's own who can hold things and send a form: a key, which signs, or an account, which acts by proposal. */
public sealed interface Holder {
    String name();

    Address address();

    /** Its name in a choice of senders. */
    default String asSender() {
        return name() + (this instanceof Dao ? ", by a proposal" : "");
    }

    record Person(Identity identity) implements Holder {
        @Override
        public String name() {
            return identity.name();
        }

        @Override
        public Address address() {
            return identity.address();
        }
    }

    record Dao(Account account) implements Holder {
        @Override
        public String name() {
            return account.name();
        }

        @Override
        public Address address() {
            return account.wallet();
        }
    }

    /** The keys come first. It reads the disk. */
    static List<Holder> allOf(Session session) {
        return Stream.<Holder>concat(
                        session.identities().stream().map(Person::new),
                        session.accounts().book().all().stream().map(Dao::new))
                .toList();
    }
}
