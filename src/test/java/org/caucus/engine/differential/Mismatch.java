package org.caucus.engine.differential;

import java.util.Locale;
import java.util.Optional;

/**
 * Two results that are not the same.
 *
 * @param role whose answer or record it is; nobody's for a transaction, or for a record of a module
 * @param subject the name of the query, or the record's key without its unprintable bytes at the start
 */
record Mismatch(Mismatch.Of of, Optional<Role> role, String subject, Result real, Result builtin) {
    enum Of {
        TRANSACTION,
        ANSWER,
        RECORD
    }

    boolean isAnswer(Role whose, String query) {
        return of == Of.ANSWER && role.equals(Optional.of(whose)) && subject.equals(query) && real.ok() && builtin.ok();
    }

    boolean isRecord(Role whose, String keyRegex) {
        return of == Of.RECORD && role.equals(Optional.of(whose)) && subject.matches("(?s)" + keyRegex);
    }

    boolean bothRefuse(String realRegex, String builtinRegex) {
        return of != Of.RECORD && real.refusesWith(realRegex) && builtin.refusesWith(builtinRegex);
    }

    @Override
    public String toString() {
        return "The %s differs: %s %s\nreal:     %s\nbuilt-in: %s"
                .formatted(
                        of.name().toLowerCase(Locale.ROOT), role.map(Role::name).orElse(""), subject, real, builtin);
    }
}
