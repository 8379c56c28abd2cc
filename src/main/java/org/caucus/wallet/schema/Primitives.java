package org.caucus.wallet.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and strings. A schema calls all of cosmwasm-std's types just "string", so they are known by their names. */
final class Primitives {

    private static final Pattern INTEGER = Pattern.compile("(?i)(u?)int(8|16|32|64|128|256|512)?");
    private static final Pattern DECIMAL = Pattern.compile("(Signed)?Decimal(256)?");
    private static final int DECIMAL_BITS = 128;
    private static final int MAX_BOUND_DIGITS = 40;

    private Primitives() {}

    /** The type of cosmwasm-std that a definition stands for, given what the schema itself says of it. */
    static Shape named(String name, Shape declared) {
        if (name.equals("Timestamp") && declared instanceof Scalar.Whole nanos) {
            return new Scalar.Whole(nanos.least(), nanos.most(), nanos.inQuotes(), "Nanoseconds since 1970");
        }
        if (declared != Scalar.Text.PLAIN) {
            return declared;
        }
        Matcher integer = INTEGER.matcher(name);
        if (integer.matches() && integer.group(2) != null) {
            return Scalar.Whole.of(
                    Integer.parseInt(integer.group(2)), integer.group(1).isEmpty(), true);
        }
        Matcher decimal = DECIMAL.matcher(name);
        if (decimal.matches()) {
            int bits = decimal.group(2) == null ? DECIMAL_BITS : 2 * DECIMAL_BITS;
            return new Scalar.Fraction(Scalar.Whole.of(bits, decimal.group(1) != null, true));
        }
        return switch (name) {
            case "Addr" -> Scalar.Text.ADDRESS;
            case "Binary" -> Scalar.Text.BINARY;
            case "HexBinary", "Checksum" -> Scalar.Text.HEX;
            default -> declared;
        };
    }

    /** Versions of CosmWasm disagree on whether a bare {@code u128} is in quotes, so that is left to the user. */
    static Shape integer(JsonNode schema) {
        Matcher format = INTEGER.matcher(schema.path("format").asText());
        boolean known = format.matches();
        int bits = known && format.group(2) != null ? Integer.parseInt(format.group(2)) : Long.SIZE;
        if (bits > Long.SIZE) {
            return Scalar.Text.JSON;
        }
        Scalar.Whole range = Scalar.Whole.of(bits, !known || format.group(1).isEmpty(), false);
        return new Scalar.Whole(
                bound(schema.path("minimum")).map(range.least()::max).orElse(range.least()),
                bound(schema.path("maximum")).map(range.most()::min).orElse(range.most()),
                false,
                range.hint());
    }

    private static Optional<BigInteger> bound(JsonNode limit) {
        return Optional.of(limit)
                .filter(JsonNode::isNumber)
                .map(JsonNode::decimalValue)
                .filter(number -> Math.abs((long) number.scale()) <= MAX_BOUND_DIGITS)
                .map(BigDecimal::toBigInteger);
    }
}
