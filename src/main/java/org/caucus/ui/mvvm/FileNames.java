package org.caucus.ui.mvvm;

import java.util.Locale;
import org.caucus.wallet.files.FileKind;

/** The names that the window suggests for the files that members pass around. */
public final class FileNames {

    private static final int MAX_LENGTH = 60;

    private FileNames() {}

    /** "vote-yes-on-proposal-7.caucus-request". */
    public static String of(String words, FileKind kind) {
        String plain = words.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^(.{" + MAX_LENGTH + "}).*", "$1")
                .replaceAll("^-|-$", "");
        return (plain.isEmpty() ? "caucus" : plain) + kind.ending();
    }
}
