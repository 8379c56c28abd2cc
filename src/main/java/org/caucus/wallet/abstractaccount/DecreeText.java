package org.caucus.wallet.abstractaccount;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.code.ContractTerms;

/** Reads the parts of a change to the module as people type them. */
public final class DecreeText {

    private DecreeText() {}

    public static Uint64 gasLimit(String text) {
        if (!text.strip().matches("[1-9][0-9]*")) {
            throw new BadValueException("A gas limit is a whole number above zero, such as 2000000.");
        }
        return Uint64.parse(text.strip());
    }

    public static Uint64 codeId(String text) {
        return ContractTerms.codeId(text);
    }

    /** Separated by commas or spaces. There may be none. */
    public static List<Uint64> codeIds(String text) {
        return Stream.of(text.split("[,\\s]+", -1))
                .filter(id -> !id.isEmpty())
                .map(DecreeText::codeId)
                .toList();
    }
}
