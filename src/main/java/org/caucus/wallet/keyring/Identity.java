package org.caucus.wallet.keyring;

import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.PublicKey;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/**
 * One of the user's named addresses on a network.
 *
 * @param origin where it came from, in words
 * @param publicKey of a key that this home has, in the network's style
 * @param mandate of an abstract account
 */
public record Identity(
        String name,
        Address address,
        Identity.Kind kind,
        String origin,
        Optional<PublicKey> publicKey,
        Optional<Mandate> mandate) {

    public enum Kind {
        /** A key in the keystore. */
        KEY,
        WATCH_ONLY,
        /** A key that everyone knows, offered only where the money is play money. */
        SAMPLE,
        /** A contract that is itself the signer, and takes the signatures of one or more keys. */
        ABSTRACT
    }

    /** An address that the user does not keep, for which a request is exported. */
    public static Identity elsewhere(Address address) {
        return watched(Phrases.shortened(address), address, "Not in this keystore");
    }

    public static Identity ofAbstractAccount(String name, Address address, Mandate mandate) {
        return new Identity(
                name,
                address,
                Kind.ABSTRACT,
                "Abstract account, " + mandate.rule(),
                Optional.empty(),
                Optional.of(mandate));
    }

    static Identity watched(String name, Address address, String origin) {
        return new Identity(name, address, Kind.WATCH_ONLY, origin, Optional.empty(), Optional.empty());
    }

    static Identity ofKey(String name, PublicKey key, Network network, Kind kind, String origin) {
        return new Identity(
                name, network.addressOf(key), kind, origin, Optional.of(key.in(network.keyStyle())), Optional.empty());
    }

    public boolean isCalled(String nameOrAddress) {
        Stream<String> hex = publicKey.filter(key -> key.style().isEthereum()).map(PublicKey::ethereumAddress).stream();
        return Stream.concat(Stream.of(name, address.toString()), hex)
                .anyMatch(nameOrAddress.strip()::equalsIgnoreCase);
    }

    /** Whether this home has all that its signature takes. */
    public boolean canSign() {
        return mandate.map(Mandate::suffices).orElse(publicKey.isPresent());
    }

    /** Why it cannot, as a sentence. */
    public String whyItCannotSign() {
        return mandate.map(held -> name + " is " + held.rule() + ", and " + held.holding() + ".")
                .orElse(name + " is watch-only, so it cannot sign.");
    }

    /** Whether the keystore must be unlocked for it to sign. */
    public boolean needsPassword() {
        return mandate.map(held -> held.signers().stream().anyMatch(Identity::needsPassword))
                .orElse(holdsSecret());
    }

    /** Whether removing it destroys a key, and so takes the password. */
    public boolean holdsSecret() {
        return kind == Kind.KEY;
    }

    /** What the user should know before removing it. */
    public String costOfRemoval() {
        return switch (kind) {
            case KEY ->
                "Without its recovery phrase or a backup, the funds and votes of " + address + " are lost for good.";
            case WATCH_ONLY -> "Only the name is forgotten. You can watch " + address + " again at any time.";
            case SAMPLE -> "All the sample keys go. Opening the sample DAO brings them back.";
            case ABSTRACT ->
                "Only the name is forgotten, and its keys stay. To add it again you need its address, " + address + ".";
        };
    }
}
