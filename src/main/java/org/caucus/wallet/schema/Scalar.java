package org.caucus.wallet.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;

/** A value that is typed in one input. */
public sealed interface Scalar extends Shape {

    /** What to type, in a few words. */
    String hint();

    /** Throws, with a sentence for the user, if a contract could not take the value. */
    void check(JsonNode value);

    /** The value that a typed text stands for, which may be a wrong one. */
    default JsonNode jsonOf(String typed) {
        return TextNode.valueOf(typed.strip());
    }

    /** What to type for the value. */
    default String textOf(JsonNode value) {
        return value.asText();
    }

    /** The kinds of text. */
    enum Text implements Scalar {
        PLAIN("Text") {
            @Override
            public void check(JsonNode value) {
                quoted(value);
            }

            @Override
            public JsonNode jsonOf(String typed) {
                return TextNode.valueOf(typed);
            }
        },
        ADDRESS("An address") {
            @Override
            public void check(JsonNode value) {
                Address.parse(quoted(value));
            }
        },
        HEX("Bytes in hexadecimal") {
            @Override
            public void check(JsonNode value) {
                Bytes.fromHex(quoted(value));
            }
        },
        /** Most often it is a message for another contract, and so it may be typed as that. */
        BINARY("Base64, or a JSON object to be encoded") {
            @Override
            public void check(JsonNode value) {
                if (quoted(value).startsWith("{")) {
                    MessageText.parse(value.asText());
                    throw new BadValueException("This must be encoded in base64.");
                }
                Bytes.fromBase64(value.asText());
            }

            @Override
            public JsonNode jsonOf(String typed) {
                return TextNode.valueOf(MessageText.ifJson(typed)
                        .filter(JsonNode::isObject)
                        .map(json -> Bytes.base64(Json.write(json)))
                        .orElse(typed.strip()));
            }

            @Override
            public String textOf(JsonNode value) {
                try {
                    String opened = Bytes.fromBase64(value.asText()).toStringUtf8();
                    return opened.startsWith("{") && jsonOf(opened).equals(value) ? opened : value.asText();
                } catch (BadValueException notBase64) {
                    return value.asText();
                }
            }
        },
        /** Whatever the schema leaves open. */
        JSON("Any JSON") {
            @Override
            public void check(JsonNode value) {
                // Every value fits.
            }

            @Override
            public JsonNode jsonOf(String typed) {
                return MessageText.ifJson(typed).orElseGet(() -> TextNode.valueOf(typed));
            }

            @Override
            public String textOf(JsonNode value) {
                return value.toString();
            }
        };

        private final String hint;

        Text(String hint) {
            this.hint = hint;
        }

        @Override
        public String hint() {
            return hint;
        }
    }

    /**
     * A whole number.
     *
     * @param inQuotes as CosmWasm writes {@code Uint128} and its kin, so that no program rounds them
     */
    record Whole(BigInteger least, BigInteger most, boolean inQuotes, String hint) implements Scalar {

        private static final Pattern DIGITS = Pattern.compile("-?[0-9]{1,160}");

        static Whole of(int bits, boolean signed, boolean inQuotes) {
            BigInteger count = BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits);
            return new Whole(
                    signed ? count.negate() : BigInteger.ZERO,
                    count.subtract(BigInteger.ONE),
                    inQuotes,
                    "A whole number");
        }

        @Override
        public void check(JsonNode value) {
            if (!DIGITS.matcher(value.asText()).matches() || value.isFloatingPointNumber()) {
                throw new BadValueException("This must be a whole number, in digits only.");
            }
            if (value.isTextual() != inQuotes) {
                throw new BadValueException(
                        inQuotes
                                ? "This number must be in quotes: \"" + value + "\"."
                                : "This number must not be in quotes.");
            }
            BigInteger number = new BigInteger(value.asText());
            if (number.compareTo(least) < 0 || number.compareTo(most) > 0) {
                throw new BadValueException("This must be from " + least + " to " + most + ".");
            }
        }

        @Override
        public JsonNode jsonOf(String typed) {
            String text = typed.strip();
            return inQuotes || !DIGITS.matcher(text).matches()
                    ? TextNode.valueOf(text)
                    : MessageText.parse(new BigInteger(text).toString());
        }
    }

    /** CosmWasm's decimals: 18 digits after the point, in a whole number of this range. */
    record Fraction(Whole atoms) implements Scalar {

        private static final int PLACES = 18;

        @Override
        public String hint() {
            return "A decimal, such as 0.5";
        }

        @Override
        public void check(JsonNode value) {
            if (!quoted(value).matches("-?[0-9]{1,80}(\\.[0-9]{1," + PLACES + "})?")) {
                throw new BadValueException(
                        "This must be a decimal such as 0.5, with at most 18 digits after the point.");
            }
            BigInteger number =
                    new BigDecimal(value.asText()).movePointRight(PLACES).toBigIntegerExact();
            if (number.compareTo(atoms.least()) < 0 || number.compareTo(atoms.most()) > 0) {
                throw new BadValueException("This decimal is out of range.");
            }
        }
    }

    private static String quoted(JsonNode value) {
        if (!value.isTextual()) {
            throw new BadValueException("This must be text, in quotes.");
        }
        return value.asText();
    }
}
