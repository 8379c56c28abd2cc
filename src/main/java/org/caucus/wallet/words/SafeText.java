package org.caucus.wallet.words;

import java.util.regex.Pattern;

/** Makes visible the characters by which someone else's text could hide, reorder or overwrite what stands around it. */
public final class SafeText {

    private static final String HIDDEN = "\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Cs}";
    private static final Pattern IN_A_LINE = Pattern.compile("[" + HIDDEN + "]");
    private static final Pattern IN_A_BLOCK = Pattern.compile("[" + HIDDEN + "&&[^\\n\\t]]");

    private SafeText() {}

    /** For text that must stay on one line, such as a title. */
    public static String line(String text) {
        return reveal(IN_A_LINE, text);
    }

    /** For text that may have line breaks and tabs, such as a description. */
    public static String block(String text) {
        return reveal(IN_A_BLOCK, text.replace("\r\n", "\n"));
    }

    private static String reveal(Pattern hidden, String text) {
        return hidden.matcher(text)
                .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
    }
}
