package org.caucus.wallet.words;

import java.util.regex.Pattern;

/** Makes visible the characters by which someone else's text could hide, reorder or overwrite what stands around it. */
public final class SafeText {

    /** Control and format characters, then the fillers and selectors that are letters or marks and yet draw nothing. */
    private static final String HIDDEN = "\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}\\p{Cs}"
            + "\\x{34F}\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}\\x{2800}\\x{3164}\\x{FFA0}\\x{E0100}-\\x{E01EF}";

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

    /** Whether {@link #block} would have anything to make visible. */
    public static boolean hidesSomething(String text) {
        return IN_A_BLOCK.matcher(text.replace("\r\n", "\n")).find();
    }

    private static String reveal(Pattern hidden, String text) {
        return hidden.matcher(text)
                .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
    }
}
