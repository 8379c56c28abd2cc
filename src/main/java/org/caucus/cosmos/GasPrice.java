package org.caucus.cosmos;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one unit of gas costs, such as {@code 0.025ucau}. */
public record GasPrice(Decimal amount, String denom) {

    private static final Pattern TEXT = Pattern.compile("([0-9]+(?:\\.[0-9]+)?)\\h*([a-zA-Z]\\S*)");

    public static GasPrice parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches() || !Coin.isDenom(parts.group(2))) {
            throw new BadValueException("A gas price is a number and a denomination, such as 0.025uatom.");
        }
        return new GasPrice(Decimal.parse(parts.group(1)), parts.group(2));
    }

    public Coin feeFor(long gas) {
        BigDecimal exact = amount.value().multiply(BigDecimal.valueOf(gas));
        return new Coin(denom, exact.setScale(0, RoundingMode.CEILING).toBigIntegerExact());
    }

    @Override
    public String toString() {
        return amount + denom;
    }
}
