package org.caucus.wallet.contact;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.words.SafeText;

/** How a label may be written, and when two names look the same. */
final class Spelling {

    private static final int MAX_LENGTH = 60;

    /** What {@link SafeText} lets pass and still draws nothing, or nothing certain. */
    private static final Pattern BLANK = Pattern.compile("[\\x{FFFD}\\p{Co}]|\\p{M}{4}");

    private static final Pattern ADDRESS =
            Pattern.compile("[a-z]1[a-z0-9]{12}|[a-z]1[a-z0-9]+\\.{2,}[a-z0-9]|0x[0-9a-f]{8}|[a-z0-9]{41}");

    /** Cyrillic and Greek letters, each followed by the Latin one that it is drawn like. */
    private static final String TWINS = "АAВBЕEКKМMНHОOРPСCТTУYХXЅSІIЈJаaеeоoрpсcуyхxѕsіiјjһhԁdԛqԝwгr"
            + "ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXαaοoνvιiυuρpıiɑa";

    private Spelling() {}

    /** The label as it is kept: composed, with single plain spaces. */
    static String checked(String typed, String prefix) {
        String label = Normalizer.normalize(typed, Normalizer.Form.NFC)
                .replaceAll("\\p{Zs}+", " ")
                .strip();
        if (label.length() > MAX_LENGTH) {
            throw new BadValueException("A label has at most " + MAX_LENGTH + " characters.");
        }
        if (!label.equals(SafeText.line(label)) || BLANK.matcher(label).find()) {
            throw new BadValueException("The label has a line break or a hidden character in it. Type it afresh.");
        }
        if (outline(label).isEmpty()) {
            throw new BadValueException("Give a label with a letter or a digit in it.");
        }
        String plain = latin(label);
        if (plain.contains(prefix + "1") || ADDRESS.matcher(plain).find()) {
            throw new BadValueException("The label looks like an address. Give a name instead.");
        }
        return label;
    }

    /** The same for names that differ only in case, accents, punctuation or letters that are drawn alike. */
    static String outline(String name) {
        return latin(name)
                .replaceAll("[^\\p{L}\\p{N}\\p{M}]|[\\x{FE00}-\\x{FE0F}]", "")
                .replaceAll("[i1]", "l")
                .replace('0', 'o');
    }

    private static String latin(String text) {
        String latin =
                Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{InCombiningDiacriticalMarks}", "");
        for (int pair = 0; pair < TWINS.length(); pair += 2) {
            latin = latin.replace(TWINS.charAt(pair), TWINS.charAt(pair + 1));
        }
        return latin.toLowerCase(Locale.ROOT);
    }
}
