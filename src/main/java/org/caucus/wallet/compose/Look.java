package org.caucus.wallet.compose;

import java.util.List;
import java.util.function.Function;

/** How an input is put to the user. */
public sealed interface Look {

    enum Plain implements Look {
        TEXT,
        /** An address of the context's chain, or a name. */
        ADDRESS,
        /** One of the context's tokens, by its denomination. It stands beside the input before it. */
        TOKEN,
        /** Several lines in which every character matters. */
        LINES,
        /** The text is {@code yes} or {@code no}. */
        CHECK
    }

    /** One of a list, which may have to be read from the chain. Where the list is empty, the value is typed. */
    record Choice(Function<Context, List<Option>> options) implements Look {}

    /**
     * Something to choose.
     *
     * @param value the input's text once it is chosen
     */
    record Option(String value, String label) {}
}
