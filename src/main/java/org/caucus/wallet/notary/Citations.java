package org.caucus.wallet.notary;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.protocol.notary.AssetId;

/** The lines {@code Invoice: <asset id>} by which a proposal's description cites invoices. */
public final class Citations {

    /**
     * A description in two parts, as a form shows it.
     *
     * @param invoice what its last line cites, or empty
     */
    public record Parts(String text, String invoice) {

        public String joined() {
            return invoice.isBlank() ? text : text + (text.isEmpty() ? "" : "\n") + LEAD + invoice.strip();
        }
    }

    private static final String LEAD = "Invoice: ";
    private static final Pattern LAST_LINE =
            Pattern.compile("(?s)(?:(.+)\n)?" + LEAD + "((?:" + AssetId.PREFIX + ")?\\p{XDigit}{64})");

    /** Whatever a voter would take for a citation is one: in any case, in a list or in bold, and with words after it. */
    private static final Pattern LINE = Pattern.compile("(?i)[^\\p{L}]*+invoices?[\\h*_]*+:.*");

    private static final Pattern HASH = Pattern.compile("(?<!\\p{XDigit})\\p{XDigit}{64}(?!\\p{XDigit})");

    private Citations() {}

    public static List<AssetId> in(String description) {
        return lines(description)
                .flatMap(line -> HASH.matcher(line).results())
                .map(found -> AssetId.parse(found.group()))
                .distinct()
                .toList();
    }

    /** The lines that begin like a citation and name no asset. */
    public static List<String> unreadableIn(String description) {
        return lines(description)
                .filter(line -> !HASH.matcher(line).find())
                .map(String::strip)
                .toList();
    }

    public static String adding(String description, AssetId invoice) {
        return in(description).contains(invoice) ? description : new Parts(description, invoice.toString()).joined();
    }

    /** Joined again, the parts are exactly the description. */
    public static Parts split(String description) {
        Matcher parts = LAST_LINE.matcher(description);
        return parts.matches()
                ? new Parts(Objects.requireNonNullElse(parts.group(1), ""), parts.group(2))
                : new Parts(description, "");
    }

    private static Stream<String> lines(String description) {
        return Stream.of(description.replaceAll("\\p{Cf}", "").split("\\R", -1))
                .filter(line -> LINE.matcher(line).matches());
    }
}
