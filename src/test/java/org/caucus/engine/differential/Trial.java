package org.caucus.engine.differential;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.caucus.engine.contract.Contract;

/**
 * Plays histories of one kind. A failure names its seed, and {@code -Ddifferential.seed=N} starts from that.
 *
 * @param builtins what stands trial in each role
 */
record Trial(
        List<Role> cast, Function<Role, Contract> builtins, BiFunction<Twins, Dice, History> histories, int steps) {
    private static final long FIRST_SEED = Long.getLong("differential.seed", 1);

    Coverage play(int count) {
        Map<Role, Contract> binaries = new EnumMap<>(Role.class);
        cast.forEach(role -> binaries.put(role, role.real()));
        Coverage coverage = new Coverage();
        LongStream.range(FIRST_SEED, FIRST_SEED + count)
                .parallel()
                .mapToObj(seed -> failureOf(seed, new Twins(binaries, builtins, what -> coverage.note(seed, what))))
                .flatMap(Optional::stream)
                .findAny()
                .ifPresent(failure -> {
                    throw failure;
                });
        return coverage;
    }

    /** The same trial, with another contract in one built-in's place. */
    Trial with(Role role, Contract standIn) {
        return new Trial(cast, other -> other == role ? standIn : builtins.apply(other), histories, steps);
    }

    private Optional<AssertionError> failureOf(long seed, Twins twins) {
        try {
            Dice dice = new Dice(seed, twins);
            History history = histories.apply(twins, dice);
            for (int step = 0; step < steps; step++) {
                dice.letTimePass();
                history.act();
                history.ask(twins.takeChanged()::contains);
            }
            twins.pass(20, 100);
            history.ask(contract -> true);
            return Optional.empty();
        } catch (AssertionError | RuntimeException e) {
            return Optional.of(new AssertionError(
                    "Seed %s: %s\nThe history:\n%s".formatted(seed, e.getMessage(), twins.story()), e));
        }
    }
}
