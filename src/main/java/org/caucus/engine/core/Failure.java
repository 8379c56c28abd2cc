package org.caucus.engine.core;

import java.util.function.Supplier;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.JsonException;

/** Why a message, a transaction or a query is refused. The text is built as the SDK builds it, cause first. */
public final class Failure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String detail;

    public Failure(ErrorCode code, String detail) {
        super(detail.isEmpty() ? code.text() : detail + ": " + code.text(), null, false, false);
        this.code = code;
        this.detail = detail;
    }

    /** For a code whose text says it all. */
    public Failure(ErrorCode code) {
        this(code, "");
    }

    /** Runs the work, and gives the code to any bad value that it meets. */
    public static <T> T as(ErrorCode code, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadValueException | JsonException e) {
            throw new Failure(code, String.valueOf(e.getMessage()));
        }
    }

    public ErrorCode code() {
        return code;
    }

    /** The same failure, seen from one step further out. */
    public Failure within(String step) {
        return new Failure(code, detail.isEmpty() ? step : step + ": " + detail);
    }

    /** The same reason under another module's code. */
    public Failure recoded(ErrorCode other) {
        return new Failure(other, detail);
    }

    String detail() {
        return detail;
    }

    public String log() {
        return String.valueOf(getMessage());
    }

    public Outcome outcome() {
        return new Outcome(code.code(), code.codespace(), log());
    }
}
