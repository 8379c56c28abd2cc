package org.caucus.engine.differential;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.core.Failure;
import org.caucus.protocol.Literals;

/** What a chain gave for a transaction, a query or a stored key: the whole of it as text, or the refusal. */
record Result(boolean ok, String text) {
    static final Result ABSENT = new Result(false, "");

    static Result of(Supplier<String> work) {
        try {
            return new Result(true, work.get());
        } catch (Failure failure) {
            return new Result(false, failure.log());
        }
    }

    JsonNode json() {
        return Literals.tree(Bytes.utf8(text));
    }

    boolean refusesWith(String regex) {
        return !ok && Pattern.compile(regex, Pattern.DOTALL).matcher(text).matches();
    }

    @Override
    public String toString() {
        return ok ? text : text.isEmpty() ? "nothing" : "REFUSED " + text;
    }
}
