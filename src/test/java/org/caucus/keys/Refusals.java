package org.caucus.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.assertj.core.api.AbstractStringAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Asserts why a key or a file of keys was refused. */
public final class Refusals {
    private Refusals() {}

    /** Goes on with the message, which must hold none of the known secrets. */
    public static AbstractStringAssert<?> assertRefused(KeyException.Reason reason, ThrowingCallable work) {
        KeyException refusal = catchThrowableOfType(KeyException.class, work);
        assertThat(refusal).as("a refusal").isNotNull().hasNoCause();
        assertThat(refusal.reason()).as(refusal.getMessage()).isEqualTo(reason);
        return assertThat(refusal.getMessage()).doesNotContain("abandon", "horse", KnownKeys.HEX.substring(0, 16));
    }
}
