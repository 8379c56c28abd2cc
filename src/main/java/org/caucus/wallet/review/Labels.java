package org.caucus.wallet.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Phrases;

/** The user's own names for addresses. */
public record Labels(Map<Address, String> names) {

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

    /** Reads an address of the network, or the name of a key or an account on it. */
    public Address resolve(Network network, String typed) {
        List<Address> named = names.keySet().stream()
                .filter(address -> typed.strip().equalsIgnoreCase(names.get(address)))
                .toList();
        if (named.size() > 1) {
            throw new BadValueException("A key and an account both have this name. Give the address instead.");
        }
        return named.isEmpty() ? network.address(typed) : named.get(0);
    }
}
