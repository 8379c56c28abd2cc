package org.caucus.protocol.notary;

import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.proto.notary.Currency;

/** The currencies that an invoice can be in, by their codes. */
public final class Currencies {

    public static final String EURO = "EUR";

    /** In the order of their numbers, from 1. */
    public static final List<String> CODES = List.of(EURO, "USD", "GBP");

    private Currencies() {}

    public static Currency parse(String code) {
        if (!CODES.contains(code)) {
            throw new BadValueException("The currency " + code + " is not one of " + String.join(", ", CODES) + ".");
        }
        return Currency.valueOf(code);
    }
}
