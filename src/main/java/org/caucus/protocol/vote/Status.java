package org.caucus.protocol.vote;

import java.util.Locale;

/** Where a proposal stands. {@code PENDING} is part of cw3 but never produced. */
public enum Status {
    PENDING,
    OPEN,
    REJECTED,
    PASSED,
    EXECUTED;

    /** "Open", "Passed": the spelling of the {@code status} attribute. */
    public String capitalised() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
}
