package org.caucus.wallet.keyring;

import java.util.Arrays;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.PrivateKey;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/** The members of the sample DAO. Their keys follow from their names, so they guard nothing and need no password. */
public enum SampleKey {
    CHAIR,
    TREASURER,
    SECRETARY;

    public String keyName() {
        return "sample-" + Phrases.lower(this);
    }

    public Identity on(Network network) {
        try (PrivateKey key = key()) {
            return Identity.ofKey(
                    keyName(), key.publicKey(), network, Identity.Kind.SAMPLE, "Sample key, known to everyone");
        }
    }

    static Optional<SampleKey> named(String name) {
        return Arrays.stream(values())
                .filter(sample -> sample.keyName().equalsIgnoreCase(name))
                .findFirst();
    }

    PrivateKey key() {
        return new PrivateKey(Bytes.sha256(Bytes.utf8("caucus " + keyName())).toByteArray());
    }
}
