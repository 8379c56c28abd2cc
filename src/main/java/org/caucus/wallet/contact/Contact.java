package org.caucus.wallet.contact;

import java.util.Locale;
import org.caucus.cosmos.Address;

/** An address and what the user calls it. */
public record Contact(String label, Address address) {

    public boolean matches(String search) {
        return (label + " " + address)
                .toLowerCase(Locale.ROOT)
                .contains(search.strip().toLowerCase(Locale.ROOT));
    }
}
