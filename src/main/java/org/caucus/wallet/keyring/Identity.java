package org.caucus.wallet.keyring;

import org.caucus.cosmos.Address;
import org.caucus.wallet.words.Phrases;

/**
 * One of the user's named addresses on a network.
 *
 * @param origin where it came from, in words
 */
public record Identity(String name, Address address, Identity.Kind kind, String origin) {

    public enum Kind {
        /** A key in the keystore. */
        KEY,
        WATCH_ONLY,
        /** A key that everyone knows, offered only where the money is play money. */
        SAMPLE
    }

    /** An address that the user does not keep, for which a request is exported. */
    public static Identity elsewhere(Address address) {
        return new Identity(Phrases.shortened(address), address, Kind.WATCH_ONLY, "Not in this keystore");
    }

    public boolean canSign() {
        return kind != Kind.WATCH_ONLY;
    }

    public boolean needsPassword() {
        return kind == Kind.KEY;
    }

    /** What the user should know before removing it. */
    public String costOfRemoval() {
        return switch (kind) {
            case KEY ->
                "Without its recovery phrase or a backup, the funds and votes of " + address + " are lost for good.";
            case WATCH_ONLY -> "Only the name is forgotten. You can watch " + address + " again at any time.";
            case SAMPLE -> "All the sample keys go. Opening the sample DAO brings them back.";
        };
    }
}
