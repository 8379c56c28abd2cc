package org.caucus.wallet.notary;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.sdjwt.Criterion;
import org.caucus.protocol.sdjwt.Jwk;
import org.caucus.protocol.sdjwt.Requirement;

/** Claims, criteria and issuers as people type them. An error never repeats a claim's value. */
public final class NotaryText {

    private static final Pattern COMPARISON = Pattern.compile("([^\\s=<>]+)\\s*([=<>]| not in )\\s*(.*)");
    private static final Pattern NAMED_KEY = Pattern.compile("(.*?\\S)\\s*+=\\s*+(\\{.*}|[\\w-]+)=?");

    private NotaryText() {}

    /** Reads each line that is not blank, and names the one that is wrong. */
    public static <T> List<T> lines(String text, Function<String, T> reader) {
        List<T> items = new ArrayList<>();
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            try {
                if (!line.isBlank()) {
                    items.add(reader.apply(trimmed(line)));
                }
            } catch (BadValueException e) {
                throw new BadValueException("Line " + number + ": " + e.getMessage());
            }
        }
        return items;
    }

    /** A JSON object, or {@code name = value} on each line. */
    public static ObjectNode claims(String text) {
        if (text.indexOf('\uFFFD') >= 0) {
            throw new BadValueException("It has characters that cannot be read. Save it as UTF-8.");
        }
        if (text.strip().startsWith("{") && json(text) instanceof ObjectNode object) {
            return object;
        }
        ObjectNode claims = JsonNodeFactory.instance.objectNode();
        lines(text, line -> {
            Matcher parts = COMPARISON.matcher(line);
            if (!parts.matches() || !parts.group(2).equals("=")) {
                throw new BadValueException("Write a claim as name = value, such as country = DE.");
            }
            if (claims.has(parts.group(1))) {
                throw new BadValueException("The claim " + parts.group(1) + " is given twice.");
            }
            return claims.set(parts.group(1), value(parts.group(3)));
        });
        return claims;
    }

    /** {@code country = DE}, {@code licensed = true}, {@code age > 17} or {@code branch not in 3, 4}. */
    public static Requirement requirement(String text) {
        Matcher parts = COMPARISON.matcher(trimmed(text));
        if (!parts.matches()) {
            throw new BadValueException("Write a criterion such as country = DE, licensed = true or age > 17.");
        }
        String operand = parts.group(3);
        if (operand.startsWith("=")) {
            throw new BadValueException("The comparisons are =, > and <. For at least 18, write > 17.");
        }
        return new Requirement(
                parts.group(1),
                switch (parts.group(2)) {
                    case ">" -> new Criterion.IsNumber(Uint64.parse(operand), Criterion.Operator.GREATER_THAN);
                    case "<" -> new Criterion.IsNumber(Uint64.parse(operand), Criterion.Operator.LESS_THAN);
                    case "=" -> equalTo(value(operand));
                    default -> new Criterion.NotContainedIn(numbers(operand));
                });
    }

    /** A line for each, which {@link #requirement} reads back. An expiry has none. */
    public static String typed(List<Requirement> requirements) {
        return requirements.stream()
                .flatMap(requirement -> typed(requirement).stream())
                .collect(joining("\n"));
    }

    private static Optional<String> typed(Requirement requirement) {
        Criterion criterion = requirement.criterion();
        Optional<String> test = Optional.empty();
        if (criterion instanceof Criterion.IsText text) {
            test = Optional.of("= " + TextNode.valueOf(text.text()));
        } else if (criterion instanceof Criterion.IsBoolean flag) {
            test = Optional.of("= " + flag.value());
        } else if (criterion instanceof Criterion.NotContainedIn list) {
            test = Optional.of(
                    "not in " + list.revoked().stream().map(Uint64::toString).collect(joining(", ")));
        } else if (criterion instanceof Criterion.IsNumber number) {
            String sign = switch (number.operator()) {
                case GREATER_THAN -> "> ";
                case LESS_THAN -> "< ";
                case EQUAL_TO -> "= ";
            };
            test = Optional.of(sign + number.value());
        }
        return test.map(rest -> requirement.attribute() + " " + rest);
    }

    /** {@code name = key}, where the key is a JWK or its member {@code x}. */
    public static Map.Entry<String, Jwk> issuer(String text) {
        Matcher parts = NAMED_KEY.matcher(trimmed(text));
        if (!parts.matches()) {
            throw new BadValueException(
                    "Write an issuer as name = key, with its Ed25519 public key in base64url or as a JWK.");
        }
        String key = parts.group(2);
        return Map.entry(parts.group(1), key.startsWith("{") ? Jwk.read(Json.write(json(key))) : Jwk.ed25519(key));
    }

    public static List<Uint64> numbers(String text) {
        return Stream.of(text.split("[,\\s]+", -1))
                .filter(word -> !word.isEmpty())
                .map(Uint64::parse)
                .distinct()
                .toList();
    }

    /** In either spelling and any letter case. */
    public static AssetId assetId(String text) {
        return AssetId.parse(trimmed(text).toLowerCase(Locale.ROOT));
    }

    private static Criterion equalTo(JsonNode value) {
        if (value.isBoolean()) {
            return new Criterion.IsBoolean(value.asBoolean());
        }
        return value.isNumber()
                ? new Criterion.IsNumber(Uint64.parse(value.asText()), Criterion.Operator.EQUAL_TO)
                : new Criterion.IsText(value.asText());
    }

    /** Quotes make text of what would be a number or a truth value. Digits after a zero, as in a postcode, are text too. */
    private static JsonNode value(String text) {
        if (text.isEmpty()) {
            throw new BadValueException("The value is missing.");
        }
        if (text.matches("(?i)true|false")) {
            return BooleanNode.valueOf(Boolean.parseBoolean(text));
        }
        return text.matches("\".*|0|[1-9][0-9]*") ? json(text) : TextNode.valueOf(text);
    }

    private static JsonNode json(String text) {
        try {
            return Json.parse(Bytes.utf8(text));
        } catch (JsonException e) {
            throw new BadValueException("This cannot be read: " + e.getMessage() + ".");
        }
    }

    private static String trimmed(String text) {
        return text.replace('\u00A0', ' ').strip();
    }
}
