package org.caucus.cosmos;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** The SDK's decimal as it travels in protobuf: the digits of a whole number of 10^-18, without a point. */
public final class SdkDecimal {

    public static final int SCALE = 18;

    private static final Pattern DIGITS = Pattern.compile("[0-9]{0,96}");

    private SdkDecimal() {}

    public static BigDecimal read(String digits) {
        if (!DIGITS.matcher(digits).matches()) {
            throw new BadValueException("A decimal in protobuf must be a whole number of 10^-18.");
        }
        return new BigDecimal(new BigInteger("0" + digits), SCALE);
    }

    /** Cuts off what does not fit. */
    public static String write(BigDecimal value) {
        return value.setScale(SCALE, RoundingMode.DOWN).unscaledValue().toString();
    }
}
