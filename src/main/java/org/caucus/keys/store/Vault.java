package org.caucus.keys.store;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.jspecify.annotations.Nullable;

/**
 * The content of a keystore, as stored.
 *
 * @param lock absent until the first key that can sign is added
 */
record Vault(@Nullable PasswordLock lock, List<SealedKey> keys, List<Watched> watched) {

    static final Envelope<Vault> FORMAT = new Envelope<>("caucus-keystore", Vault.class);
    static final Vault EMPTY = new Vault(null, List.of(), List.of());

    record SealedKey(String name, String publicKey, String origin, String sealed) {
        SealedKey {
            Objects.requireNonNull(name);
            Objects.requireNonNull(origin);
            publicKey = Bytes.base64(new PublicKey(Bytes.fromBase64(publicKey)).bytes());
            if (Bytes.fromBase64(sealed).isEmpty()) {
                throw new BadValueException("A key is incomplete.");
            }
        }

        static SealedKey of(String name, NewKey key, MasterKey master) {
            String publicKey = Bytes.base64(key.key().publicKey().bytes());
            byte[] plain = key.key().reveal();
            try {
                return new SealedKey(name, publicKey, key.origin(), master.seal(plain, purpose(name, publicKey)));
            } finally {
                Arrays.fill(plain, (byte) 0);
            }
        }

        /** Fails if the name or the public key was changed, since either could mislead the signer. */
        NewKey open(MasterKey master, String fileName) {
            byte[] plain = master.open(sealed, purpose(name, publicKey))
                    .orElseThrow(() -> KeyException.damaged(fileName, "the key " + name + " has been altered"));
            return new NewKey(new PrivateKey(plain), origin);
        }

        KeyEntry entry() {
            return new KeyEntry.Signing(name, new PublicKey(Bytes.fromBase64(publicKey)), origin);
        }

        private static String purpose(String name, String publicKey) {
            return "key " + publicKey + " " + name;
        }
    }

    record Watched(String name, String address) {
        Watched {
            Objects.requireNonNull(name);
            address = Address.parse(address).toString();
        }

        KeyEntry entry() {
            return new KeyEntry.WatchOnly(name, Address.parse(address));
        }
    }

    Vault {
        if (lock == null && !keys.isEmpty()) {
            throw new BadValueException("There are keys, but no lock.");
        }
        keys = List.copyOf(keys);
        watched = List.copyOf(watched);
    }

    List<KeyEntry> entries() {
        return Stream.concat(
                        keys.stream().map(SealedKey::entry), watched.stream().map(Watched::entry))
                .toList();
    }

    Optional<KeyEntry> named(String name) {
        return entries().stream()
                .filter(entry -> entry.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The name under which the key is kept, if it is. */
    Optional<String> nameOf(PublicKey publicKey) {
        String encoded = Bytes.base64(publicKey.bytes());
        return keys.stream()
                .filter(key -> key.publicKey().equals(encoded))
                .map(SealedKey::name)
                .findFirst();
    }

    Optional<String> nameOf(Address address) {
        return entries().stream()
                .filter(entry -> entry.addressOn(address.prefix()).equals(Optional.of(address)))
                .map(KeyEntry::name)
                .findFirst();
    }

    Vault with(SealedKey key) {
        return new Vault(lock, Stream.concat(keys.stream(), Stream.of(key)).toList(), watched);
    }

    Vault with(Watched address) {
        return new Vault(
                lock, keys, Stream.concat(watched.stream(), Stream.of(address)).toList());
    }

    Vault without(String name) {
        return new Vault(
                lock,
                keys.stream().filter(key -> !key.name().equalsIgnoreCase(name)).toList(),
                watched.stream()
                        .filter(address -> !address.name().equalsIgnoreCase(name))
                        .toList());
    }
}
