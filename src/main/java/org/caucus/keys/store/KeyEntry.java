package org.caucus.keys.store;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.PublicKey;

/** What the keystore tells of an entry without the password. */
public sealed interface KeyEntry {

    String name();

    /** The entry's address on a Cosmos-style chain with the given prefix, if it has one there. */
    Optional<Address> addressOn(String prefix);

    record Signing(String name, PublicKey publicKey, String origin) implements KeyEntry {
        @Override
        public Optional<Address> addressOn(String prefix) {
            return Optional.of(publicKey.address(prefix));
        }
    }

    /** An address whose key is elsewhere. The same key may have other bytes on another chain, so it is not converted. */
    record WatchOnly(String name, Address address) implements KeyEntry {
        @Override
        public Optional<Address> addressOn(String prefix) {
            return Optional.of(address).filter(watched -> watched.prefix().equals(prefix));
        }
    }
}
