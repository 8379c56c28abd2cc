package org.caucus.wallet.network;

import java.util.Arrays;
import java.util.Locale;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.words.Phrases;

/** The three cw-plus contracts from which an account is made on a chain without a Factory, and the interchain controller. */
public enum StockContract {
    WALLET("cw1-whitelist"),
    MEMBERSHIP("cw4-group"),
    VOTE("cw3-flex-multisig"),
    ICA_CONTROLLER("cw-ica-controller");

    private final String crate;

    StockContract(String crate) {
        this.crate = crate;
    }

    /** Finds one by its role or by its crate's name. */
    public static StockContract named(String name) {
        String plain = name.strip().replace('_', '-');
        return Arrays.stream(values())
                .filter(contract ->
                        Phrases.lower(contract).equalsIgnoreCase(plain) || contract.crate.equalsIgnoreCase(plain))
                .findFirst()
                .orElseThrow(() ->
                        new BadValueException("A contract's name is wallet, membership, vote or ica_controller."));
    }

    /** Its key in a network's code ids. */
    public String role() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String crate() {
        return crate;
    }
}
