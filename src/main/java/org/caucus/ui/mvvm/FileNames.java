package org.caucus.ui.mvvm;

import java.util.Locale;

/** The names that the window suggests for the files that members pass around. */
public final class FileNames {

    private static final int MAX_LENGTH = 60;

    private FileNames() {}

    /** "vote-yes-on-proposal-7.request.json". */
    public static String of(String words, String kind) {
        String plain = words.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^(.{" + MAX_LENGTH + "}).*", "$1")
                .replaceAll("^-|-$", "");
        return (plain.isEmpty() ? "caucus" : plain) + "." + kind + ".json";
    }
}
