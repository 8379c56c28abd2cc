package org.caucus.wallet.history;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Event;

/** Reads the values of events. A contract may write anything there, so what does not parse is absent. */
final class Attributes {

    static final String CONTRACT = "_contract_address";

    private static final Pattern COIN = Pattern.compile("([0-9]{1,78})([a-zA-Z][^,]*)");

    private Attributes() {}

    static Optional<Address> address(Event event, String key) {
        return event.value(key).flatMap(Attributes::address);
    }

    static Optional<Address> address(String text) {
        try {
            return Optional.of(Address.inMessage(text));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }

    static boolean names(Event event, String key, Address address) {
        return event.value(key).filter(address.toString()::equalsIgnoreCase).isPresent();
    }

    /** Of the form {@code 5uatom,7ucau}. */
    static List<Coin> coins(Event event) {
        return COIN.matcher(event.value("amount").orElse(""))
                .results()
                .map(coin -> new Coin(coin.group(2), new BigInteger(coin.group(1))))
                .filter(coin -> !coin.isZero())
                .toList();
    }

    static Optional<BigInteger> number(Event event, String key) {
        return event.value(key).filter(text -> text.matches("[0-9]{1,39}")).map(BigInteger::new);
    }
}
