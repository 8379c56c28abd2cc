package org.caucus.wallet.words;

import java.util.List;
import java.util.Locale;
import org.caucus.cosmos.Address;

/** Small pieces of English. */
public final class Phrases {

    private static final int MAX_TITLE_LENGTH = 100;

    private Phrases() {}

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "1 day", "2 days". */
    public static String count(Object number, String noun) {
        return number + " " + noun + (number.toString().equals("1") ? "" : "s");
    }

    /** "yes" of {@code Choice.YES}. */
    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** "not checked" of {@code Status.NOT_CHECKED}. */
    public static String words(Enum<?> constant) {
        return lower(constant).replace('-', ' ');
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** For places too narrow for a whole address, and never where something is signed. */
    public static String shortened(Address address) {
        String text = address.toString();
        return text.substring(0, address.prefix().length() + 7) + "…" + text.substring(text.length() - 6);
    }

    /** A title cut to a length at which it cannot push what follows it out of sight. */
    public static String clipped(String title) {
        return title.codePointCount(0, title.length()) <= MAX_TITLE_LENGTH
                ? title
                : title.substring(0, title.offsetByCodePoints(0, MAX_TITLE_LENGTH - 1)) + "…";
    }
}
