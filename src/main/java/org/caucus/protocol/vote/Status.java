package org.caucus.protocol.vote;

import java.util.Locale;
import org.caucus.protocol.daodao.DaoStatus;
import org.caucus.protocol.json.Json;

/** Where a proposal stands. {@code PENDING} is part of cw3 but never produced, and those after {@code EXECUTED} are DAO DAO's. */
public enum Status {
    PENDING,
    OPEN,
    REJECTED,
    PASSED,
    EXECUTED,
    CLOSED,
    EXECUTION_FAILED,
    VETO_TIMELOCK,
    VETOED;

    public static Status of(DaoStatus status) {
        return valueOf(Json.variantOf(status).toUpperCase(Locale.ROOT));
    }

    /** Whether it has come to an end that no ballot or step can add to. */
    public boolean isFinal() {
        return this == EXECUTED || this == CLOSED || this == EXECUTION_FAILED || this == VETOED;
    }

    /** Whether its messages may yet be carried out. One that cannot never can again. */
    public boolean canRun() {
        return this != REJECTED && !isFinal();
    }

    /** "Open", "Passed": the spelling of the {@code status} attribute. */
    public String capitalised() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
