package org.caucus.cosmos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** How people write a denomination: {@code 1500000ucau} is 1.5 CAU because CAU has six decimals. */
public record Token(String denom, String symbol, int decimals) {

    /** A denomination of which nothing is known, and which is therefore shown in base units. */
    public static Token unnamed(String denom) {
        return new Token(denom, denom, 0);
    }

    /** The amount in display units, exact and without grouping, as it may be typed back. */
    public String plain(BigInteger baseUnits) {
        return new BigDecimal(baseUnits, decimals).stripTrailingZeros().toPlainString();
    }

    /** The exact amount for reading, such as "1,200.5 CAU". */
    public String format(BigInteger baseUnits) {
        String plain = plain(baseUnits);
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        String whole = String.format(Locale.ROOT, "%,d", new BigInteger(plain.substring(0, point)));
        return whole + plain.substring(point) + " " + symbol;
    }
}
