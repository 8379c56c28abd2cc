package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.BadValueException;
import org.caucus.engine.core.Failure;
import org.caucus.wallet.problem.Refusal;

/** The exceptions by which a parser is documented to refuse. Any other passes through, and is a finding. */
record Expected(List<Class<? extends RuntimeException>> refusals) {

    static final Expected BAD_VALUE = new Expected(List.of(BadValueException.class));
    static final Expected REFUSAL = new Expected(List.of(Refusal.class));
    static final Expected FAILURE = new Expected(List.of(Failure.class));

    /** What a use case may throw, since the fronts show both as they are. */
    static final Expected EXPLAINED = new Expected(List.of(Refusal.class, BadValueException.class));

    /** Nothing if it is refused. */
    <T> Optional<T> attempt(Supplier<T> parsing) {
        try {
            return Optional.of(parsing.get());
        } catch (RuntimeException e) {
            if (refusals.stream().noneMatch(refusal -> refusal.isInstance(e))) {
                throw e;
            }
            assertThat(e.getMessage()).isNotBlank();
            return Optional.empty();
        }
    }

    boolean passes(Runnable checking) {
        return attempt(() -> {
                    checking.run();
                    return true;
                })
                .isPresent();
    }
}
