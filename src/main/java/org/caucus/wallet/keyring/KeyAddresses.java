package org.caucus.wallet.keyring;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.PublicKey;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;

/** What a user is told of a key's addresses, of which it has one for each style of network. */
public final class KeyAddresses {

    private KeyAddresses() {}

    /** Its address on the network, in each spelling that is used there. */
    public static List<Fact> on(Network network, Address address) {
        return Stream.concat(
                        Stream.of(new Fact("Address", address.toString())),
                        network.hex(address).map(hex -> new Fact("In hex", hex)).stream())
                .toList();
    }

    /** Its {@code 0x} address on Ethereum-style networks, whichever style this one has, if that is known. */
    public static Optional<String> ethereum(Network network, Identity identity) {
        return identity.publicKey().map(PublicKey::ethereumAddress).or(() -> network.hex(identity.address()));
    }

    /** Nothing on a Cosmos-style network, whose addresses are the ones that people expect. */
    public static Optional<Note> caution(Network network) {
        return Optional.of(network)
                .filter(known -> known.keyStyle().isEthereum())
                .map(
                        known -> Note.info(
                                "Keys on " + known.name()
                                        + " are Ethereum-style. On Cosmos-style networks the same key has a different address, not just another prefix, so never convert one into the other."));
    }
}
