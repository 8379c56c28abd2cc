package org.caucus.cosmos;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** What one unit of gas costs, such as {@code 0.025ucau}. */
public record GasPrice(Decimal amount, String denom) {

    public Coin feeFor(long gas) {
        BigDecimal exact = amount.value().multiply(BigDecimal.valueOf(gas));
        return new Coin(denom, exact.setScale(0, RoundingMode.CEILING).toBigIntegerExact());
    }

    @Override
    public String toString() {
        return amount + denom;
    }
}
