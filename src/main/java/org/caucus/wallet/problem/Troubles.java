package org.caucus.wallet.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.caucus.keys.disk.DiskException;

/** Reads files that the work can go on without, and keeps what was wrong with them for the user to be told. */
public final class Troubles {

    private final Set<Problem> found = new LinkedHashSet<>();

    public <T> T orElse(Supplier<T> reading, T substitute) {
        try {
            return reading.get();
        } catch (Refusal | DiskException unreadable) {
            found.add(Problem.of(unreadable));
            return substitute;
        }
    }

    public void add(Problem problem) {
        found.add(problem);
    }

    /** Each once, in the order in which they were met. */
    public List<Problem> all() {
        return List.copyOf(found);
    }
}
