package org.caucus.protocol.sdjwt;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** A test of one claim. */
@Union
public sealed interface Criterion {

    /** Refuses a claim that fails the test. One that is not disclosed is a missing node. */
    void check(String attribute, JsonNode claim, BlockInfo block);

    @Named("string")
    @Written(Written.Form.AS_VALUE)
    record IsText(String text) implements Criterion {

        @Override
        public void check(String attribute, JsonNode claim, BlockInfo block) {
            requireDisclosed(claim.isTextual(), attribute, "a string");
            requireHolds(claim.asText().equals(text), attribute, "\"" + text + "\"");
        }
    }

    @Named("boolean")
    @Written(Written.Form.AS_VALUE)
    record IsBoolean(boolean value) implements Criterion {

        @Override
        public void check(String attribute, JsonNode claim, BlockInfo block) {
            requireDisclosed(claim.isBoolean(), attribute, "true or false");
            requireHolds(claim.asBoolean() == value, attribute, String.valueOf(value));
        }
    }

    @Named("number")
    record IsNumber(Uint64 value, Operator operator) implements Criterion {

        @Override
        public void check(String attribute, JsonNode claim, BlockInfo block) {
            requireDisclosed(claim.isNumber(), attribute, "a number");
            Uint64 number = unsigned(claim)
                    .orElseThrow(() -> Flaw.CRITERION_VALUE_NUMBER_INVALID.because(
                            "The claim " + attribute + " is not an unsigned 64-bit integer."));
            boolean holds = switch (operator) {
                case GREATER_THAN -> value.isBelow(number);
                case LESS_THAN -> number.isBelow(value);
                case EQUAL_TO -> number.equals(value);
            };
            requireHolds(holds, attribute, operator.label().replace('_', ' ') + " " + value);
        }
    }

    @Written(Written.Form.AS_VALUE)
    record NotContainedIn(List<Uint64> revoked) implements Criterion {

        public NotContainedIn {
            revoked = List.copyOf(revoked);
        }

        @Override
        public void check(String attribute, JsonNode claim, BlockInfo block) {
            requireDisclosed(claim.isNumber(), attribute, "a number");
            if (unsigned(claim).map(revoked::contains).orElse(true)) {
                throw Flaw.IDX_REVOKED.because("The credential with " + attribute + " " + claim + " is revoked.");
            }
        }
    }

    /** The claim is a string that holds the JSON of an expiration. With {@code false}, nothing passes. */
    @Written(Written.Form.AS_VALUE)
    record Expires(boolean checked) implements Criterion {

        @Override
        public void check(String attribute, JsonNode claim, BlockInfo block) {
            if (!checked) {
                throw Flaw.DISCLOSED_CLAIM_NOT_FOUND.because("No claim meets the criterion expires: false.");
            }
            if (!attribute.equals(Requirement.EXPIRATION) || !claim.isTextual()) {
                throw Flaw.EXPIRATION_KEY_OR_VALUE_INVALID.because(
                        "The expiration must be disclosed as a string in the claim cw_exp.");
            }
            if (expiration(claim).hasPassed(block)) {
                throw Flaw.PRESENTATION_EXPIRED.because("The credential's cw_exp has passed.");
            }
        }

        private static Expiration expiration(JsonNode claim) {
            try {
                return Json.STRICT.read(Bytes.utf8(claim.asText()), Expiration.class);
            } catch (JsonException e) {
                throw Flaw.EXPIRATION_STRING_INVALID.because("cw_exp is not an expiration: " + e.getMessage() + ".");
            }
        }
    }

    private static void requireDisclosed(boolean disclosed, String attribute, String type) {
        if (!disclosed) {
            throw Flaw.DISCLOSED_CLAIM_NOT_FOUND.because(
                    "The claim " + attribute + " is not disclosed as " + type + ".");
        }
    }

    private static void requireHolds(boolean holds, String attribute, String expected) {
        if (!holds) {
            throw Flaw.CRITERION_VALUE_FAILED.because("The claim " + attribute + " must be " + expected + ".");
        }
    }

    private static Optional<Uint64> unsigned(JsonNode number) {
        return Optional.of(number)
                .filter(JsonNode::isIntegralNumber)
                .map(JsonNode::bigIntegerValue)
                .filter(value -> value.signum() >= 0 && value.bitLength() <= Long.SIZE)
                .map(Uint64::of);
    }

    /** How a claim must compare with a number. The first two are strict. */
    enum Operator {
        GREATER_THAN,
        LESS_THAN,
        EQUAL_TO;

        public static Operator parse(String label) {
            return Stream.of(values())
                    .filter(operator -> operator.label().equals(label))
                    .findFirst()
                    .orElseThrow(() -> new BadValueException("An operator is greater_than, less_than or equal_to."));
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
