package org.caucus.protocol.abstractaccount;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Secp256k1;
import org.caucus.protocol.json.Union;

/** What an abstract account's contract takes as its credential, which travels in a transaction's signature field. */
@Union
public sealed interface Proxy {

    /** Those that may sign, in the order of their indexes. */
    List<PublicKey> keys();

    /** How many of them must. */
    int needed();

    /** The credential that holds these signatures, each under the index of its key. */
    ByteString credential(NavigableMap<Integer, ByteString> signatures);

    /** The reverse of {@link #credential}. It checks the form, and no signature. */
    NavigableMap<Integer, ByteString> signatures(ByteString credential);

    /** Refuses a credential with a signature that is not valid. It may still hold too few. */
    default void verify(ByteString signBytes, ByteString credential) {
        List<PublicKey> keys = keys();
        signatures(credential).forEach((index, signature) -> {
            if (!keys.get(index).verifies(signBytes, signature)) {
                throw new BadValueException("The signature of key " + (index + 1) + " is not valid.");
            }
        });
    }

    /** One key, whose signature is the credential. */
    record Key(ByteString pubkey) implements Proxy {

        public Key {
            requireUsable(pubkey);
        }

        @Override
        public List<PublicKey> keys() {
            return List.of(new PublicKey(pubkey));
        }

        @Override
        public int needed() {
            return 1;
        }

        @Override
        public ByteString credential(NavigableMap<Integer, ByteString> signatures) {
            return signatures.getOrDefault(0, ByteString.EMPTY);
        }

        @Override
        public NavigableMap<Integer, ByteString> signatures(ByteString credential) {
            return new TreeMap<>(credential.isEmpty() ? Map.of() : Map.of(0, credential));
        }
    }

    /** Any so many of several keys. The credential is, for each in ascending order, an index byte and a signature. */
    record Threshold(List<ByteString> pubkeys, int threshold) implements Proxy {

        public static final int MAX_KEYS = 255;

        private static final int RECORD_BYTES = 1 + Secp256k1.SIGNATURE_LENGTH;

        public Threshold {
            pubkeys = List.copyOf(pubkeys);
            if (pubkeys.isEmpty() || pubkeys.size() > MAX_KEYS) {
                throw new BadValueException("An account has from 1 to " + MAX_KEYS + " keys.");
            }
            for (int index = 0; index < pubkeys.size(); index++) {
                requireUsable(pubkeys.get(index));
                int first = pubkeys.indexOf(pubkeys.get(index));
                if (first < index) {
                    throw new BadValueException("Keys %d and %d are the same.".formatted(first + 1, index + 1));
                }
            }
            if (threshold < 1 || threshold > pubkeys.size()) {
                throw new BadValueException(
                        "The threshold must be from 1 to the number of keys, " + pubkeys.size() + ".");
            }
        }

        @Override
        public List<PublicKey> keys() {
            return pubkeys.stream().map(PublicKey::new).toList();
        }

        @Override
        public int needed() {
            return threshold;
        }

        @Override
        public ByteString credential(NavigableMap<Integer, ByteString> signatures) {
            return ByteString.copyFrom(signatures.entrySet().stream()
                    .map(entry -> ByteString.copyFrom(new byte[] {entry.getKey().byteValue()})
                            .concat(entry.getValue()))
                    .toList());
        }

        @Override
        public NavigableMap<Integer, ByteString> signatures(ByteString credential) {
            if (credential.size() % RECORD_BYTES != 0) {
                throw new BadValueException("The credential is not a list of an index and a signature of 64 bytes.");
            }
            NavigableMap<Integer, ByteString> signatures = new TreeMap<>();
            for (int start = 0; start < credential.size(); start += RECORD_BYTES) {
                int index = Byte.toUnsignedInt(credential.byteAt(start));
                if (index >= pubkeys.size()) {
                    throw new BadValueException("The account has no key with the index " + index + ".");
                }
                if (!signatures.isEmpty() && index <= signatures.lastKey()) {
                    throw new BadValueException("The indexes of the signatures do not ascend.");
                }
                signatures.put(index, credential.substring(start + 1, start + RECORD_BYTES));
            }
            return signatures;
        }
    }

    /** A contract that tells no keys. Caucus can neither make nor check its credential. */
    record Other() implements Proxy {

        @Override
        public List<PublicKey> keys() {
            return List.of();
        }

        @Override
        public int needed() {
            return 0;
        }

        @Override
        public ByteString credential(NavigableMap<Integer, ByteString> signatures) {
            throw new BadValueException("Caucus does not know what this account takes as a credential.");
        }

        @Override
        public NavigableMap<Integer, ByteString> signatures(ByteString credential) {
            return new TreeMap<>();
        }
    }

    /** Nobody could sign with any other, and the account's funds would be lost. */
    private static void requireUsable(ByteString pubkey) {
        if (!new PublicKey(pubkey).isOnCurve()) {
            throw new BadValueException("This is not a compressed secp256k1 public key.");
        }
    }
}
