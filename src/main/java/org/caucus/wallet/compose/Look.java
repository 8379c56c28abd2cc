package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;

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
        /** A contract's code in base64, which comes from a file and is checked before it is proposed. */
        WASM,
        /** The text is {@code yes} or {@code no}. */
        CHECK
    }

    /**
     * A contract's message, in the form of its schema if that is known.
     *
     * @param addressee the code that will read it, once the other inputs say which
     */
    record Message(EntryPoint entry, Function<Form, Optional<Addressee>> addressee) implements Look {}

    /** One of a list, which may have to be read from the chain. Where the list is empty, the value is typed. */
    record Choice(Function<Context, List<Option>> options) implements Look {}

    /**
     * Something to choose.
     *
     * @param value the input's text once it is chosen
     */
    record Option(String value, String label) {}
}
