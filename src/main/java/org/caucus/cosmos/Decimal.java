package org.caucus.cosmos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** CosmWasm's exact decimal: not negative, with 18 fraction digits, held in 128 bits. */
public record Decimal(BigDecimal value) implements Comparable<Decimal> {

    private static final int FRACTION_DIGITS = 18;
    private static final int COUNTED_DIGITS = 9;
    private static final int BITS = 128;
    private static final String TOO_PRECISE = "A decimal has at most 18 digits after the point.";
    private static final Pattern TEXT = Pattern.compile("[0-9]{1,40}(\\.[0-9]{1,40})?");

    public static final Decimal ZERO = parse("0");
    public static final Decimal HALF = parse("0.5");
    public static final Decimal ONE = parse("1");

    public Decimal {
        if (value.stripTrailingZeros().scale() > FRACTION_DIGITS) {
            throw new BadValueException(TOO_PRECISE);
        }
        value = value.setScale(FRACTION_DIGITS, RoundingMode.UNNECESSARY);
        if (value.signum() < 0 || value.unscaledValue().bitLength() > BITS) {
            throw new BadValueException("The decimal is out of range.");
        }
    }

    public static Decimal parse(String text) {
        if (!TEXT.matcher(text).matches()) {
            throw new BadValueException("This is not a decimal such as 0.5.");
        }
        return new Decimal(new BigDecimal(text));
    }

    /** A contract refuses a nineteenth digit after the point even if it is a zero. */
    public static Decimal parseAsContract(String text) {
        Decimal decimal = parse(text);
        if (new BigDecimal(text).scale() > FRACTION_DIGITS) {
            throw new BadValueException(TOO_PRECISE);
        }
        return decimal;
    }

    /** Reads "60" or "60%" as 0.6. */
    public static Decimal parsePercent(String text) {
        String number = text.strip().replaceFirst("(?<!\\s)\\s*+%$", "").replace(',', '.');
        if (!TEXT.matcher(number).matches()) {
            throw new BadValueException("This is not a percentage such as 60%.");
        }
        return new Decimal(new BigDecimal(number).movePointLeft(2));
    }

    public boolean isZero() {
        return value.signum() == 0;
    }

    public boolean exceeds(Decimal other) {
        return compareTo(other) > 0;
    }

    /** One minus this. */
    public Decimal complement() {
        return new Decimal(BigDecimal.ONE.subtract(value));
    }

    /**
     * How much of the whole makes up this share, as cw3 and DAO DAO count. They cut the product to nine fraction digits
     * before they round up, so this is not always the plain ceiling.
     */
    public BigInteger neededOf(BigInteger whole) {
        return new BigDecimal(whole)
                .multiply(value)
                .setScale(COUNTED_DIGITS, RoundingMode.FLOOR)
                .setScale(0, RoundingMode.CEILING)
                .toBigIntegerExact();
    }

    /** Writes 0.6 as "60%". */
    public String percent() {
        return value.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    }

    @Override
    public int compareTo(Decimal other) {
        return value.compareTo(other.value);
    }

    @Override
    public String toString() {
        return value.stripTrailingZeros().toPlainString();
    }
}
