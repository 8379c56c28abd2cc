package org.caucus.wallet.files;

import java.util.Locale;
import java.util.stream.Stream;

/** How the name of each kind of file ends, so that the system opens it with Caucus. Reading goes by content alone. */
public enum FileKind {
    PROPOSAL,
    REQUEST,
    SIGNED,
    TRUST;

    public static FileKind of(CaucusFile file) {
        if (file instanceof ProposalFile) {
            return PROPOSAL;
        }
        if (file instanceof SigningRequest) {
            return REQUEST;
        }
        return file instanceof SignedTransaction ? SIGNED : TRUST;
    }

    public static boolean isNamedAsOne(String name) {
        return Stream.of(values())
                .anyMatch(kind -> name.toLowerCase(Locale.ROOT).endsWith(kind.ending()));
    }

    /** ".caucus-request". */
    public String ending() {
        return ".caucus-" + name().toLowerCase(Locale.ROOT);
    }
}
