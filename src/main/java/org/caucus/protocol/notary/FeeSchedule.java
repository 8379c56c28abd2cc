package org.caucus.protocol.notary;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;

/**
 * The figures that the notary's authority sets. One that the module would refuse cannot be built.
 *
 * @param rates what one of each currency is worth in euros, by its code
 * @param eurPrice what one euro costs in base units of the chain's fee token
 * @param feeRate the share of an invoice's value that is burned
 */
public record FeeSchedule(Map<String, Decimal> rates, Decimal eurPrice, Decimal feeRate) {

    /** Those of D-Chain's public test genesis. */
    public static final FeeSchedule GENESIS = new FeeSchedule(
            Map.of("EUR", Decimal.ONE, "USD", Decimal.parse("0.85"), "GBP", Decimal.parse("0.87")),
            Decimal.parse("250000000"),
            Decimal.parse("0.01"));

    public FeeSchedule {
        rates = Collections.unmodifiableMap(new TreeMap<>(rates));
        rates.keySet().forEach(Currencies::parse);
        if (rates.containsValue(Decimal.ZERO)) {
            throw new BadValueException("A conversion rate must be above zero.");
        }
        if (!rates.getOrDefault(Currencies.EURO, Decimal.ONE).equals(Decimal.ONE)) {
            throw new BadValueException("The rate of EUR stays 1.");
        }
        if (eurPrice.isZero()) {
            throw new BadValueException("The price of a euro must be above zero.");
        }
        if (feeRate.exceeds(Decimal.ONE)) {
            throw new BadValueException("The fee rate must be from 0 to 1.");
        }
    }

    public FeeSchedule withRate(String currency, Decimal rate) {
        Map<String, Decimal> changed = new HashMap<>(rates);
        changed.put(currency, rate);
        return new FeeSchedule(changed, eurPrice, feeRate);
    }

    public FeeSchedule withEurPrice(Decimal price) {
        return new FeeSchedule(rates, price, feeRate);
    }

    public FeeSchedule withFeeRate(Decimal rate) {
        return new FeeSchedule(rates, eurPrice, rate);
    }

    public Decimal rateOf(String currency) {
        return Optional.ofNullable(rates.get(currency))
                .orElseThrow(() -> new BadValueException("The notary has no rate for the currency " + currency + "."));
    }

    /** In base units: exact, and rounded up once. */
    public BigInteger feeFor(Invoice invoice) {
        return invoice.value()
                .multiply(rateOf(invoice.currency()).value())
                .multiply(feeRate.value())
                .multiply(eurPrice.value())
                .setScale(0, RoundingMode.CEILING)
                .toBigIntegerExact();
    }
}
