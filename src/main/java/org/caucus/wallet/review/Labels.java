package org.caucus.wallet.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/** The user's own names for addresses. */
public record Labels(Map<Address, String> names) {

    /** Longer than any name of a key. */
    private static final Pattern LIKE_AN_ADDRESS = Pattern.compile("[\\h\\v]*\\p{Alnum}{41,}[\\h\\v]*");

    public Labels {
        names = Map.copyOf(names);
    }

    public Optional<String> of(Address address) {
        return Optional.ofNullable(names.get(address));
    }

    /** The whole address, after its name if it has one. */
    public String full(Address address) {
        return of(address).map(name -> name + " (" + address + ")").orElseGet(address::toString);
    }

    /** The name, or else the address shortened. */
    public String brief(Address address) {
        return of(address).orElseGet(() -> Phrases.shortened(address));
    }

    /** Reads an address of the network, or the name of a key, an account or a contact on it. */
    public Address resolve(Network network, String typed) {
        // What is spelled like an address is never taken for a name, or a name could divert a payment.
        if (LIKE_AN_ADDRESS.matcher(typed).matches() || network.isHex(typed)) {
            return network.address(typed);
        }
        List<Address> named = names.keySet().stream()
                .filter(address -> typed.strip().equalsIgnoreCase(names.get(address)))
                .toList();
        if (named.isEmpty()) {
            throw new BadValueException("This is not an address or a contact, and no key or account has this name.");
        }
        if (named.size() > 1) {
            throw new BadValueException("A key and an account both have this name. Give the address instead.");
        }
        return named.get(0);
    }
}
