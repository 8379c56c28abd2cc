package org.caucus.wallet.abstractaccount;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;

/** Reads the parts of a change to the module as people type them. */
public final class DecreeText {

    private DecreeText() {}

    public static Uint64 gasLimit(String text) {
        return positive(text, "A gas limit is a whole number above zero, such as 2000000.");
    }

    public static Uint64 codeId(String text) {
        return positive(text, "A code id is a whole number from 1 up.");
    }

    /** Separated by commas or spaces. There may be none. */
    public static List<Uint64> codeIds(String text) {
        return Stream.of(text.split("[,\\s]+", -1))
                .filter(id -> !id.isEmpty())
                .map(DecreeText::codeId)
                .toList();
    }

    private static Uint64 positive(String text, String complaint) {
        if (!text.strip().matches("[1-9][0-9]*")) {
            throw new BadValueException(complaint);
        }
        return Uint64.parse(text.strip());
    }
}
