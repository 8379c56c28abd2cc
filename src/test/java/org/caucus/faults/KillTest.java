package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes at their work. {@code faults.kills} says how many, and {@code faults.seed} at which moments. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGKILL")
class KillTest {

    /**
     * One kill, and what it left.
     *
     * @param tookEffect whether the step that was cut short turned out to be done
     */
    private record Kill(Chore chore, boolean inMidStep, boolean tookEffect, boolean leftUnderWay, boolean leftDraft) {}

    private static final int KILLS = Integer.getInteger("faults.kills", 4);
    private static final long SEED = Long.getLong("faults.seed", 20270104);

    /** Every file is read after each kill, so an office must not grow without end. */
    private static final int KILLS_PER_OFFICE = 25;

    /** It shares no factor with the number of chores, so all get their turn, and the first few are of each kind. */
    private static final int STRIDE = 5;

    @TempDir
    private Path folder;

    @Test
    void killLosesNothingThatWasAcknowledgedAndLeavesNothingHalfDone() throws Exception {
        List<Callable<List<Kill>>> offices = IntStream.iterate(
                        0, first -> first < KILLS, first -> first + KILLS_PER_OFFICE)
                .<Callable<List<Kill>>>mapToObj(first -> () -> killInOneOffice(first))
                .toList();
        List<Kill> kills = new ArrayList<>();
        ExecutorService two = Executors.newFixedThreadPool(2);
        try {
            for (Future<List<Kill>> office : two.invokeAll(offices)) {
                kills.addAll(office.get());
            }
        } finally {
            two.shutdown();
        }

        report(kills);
        assertThat(kills).hasSize(KILLS);
    }

    private List<Kill> killInOneOffice(int first) throws IOException, InterruptedException, SQLException {
        Path place = folder.resolve("office-" + first);
        Office.furnish(place);
        Random random = new Random(SEED + first);
        Map<Chore, Integer> progress = new HashMap<>();
        List<Kill> kills = new ArrayList<>();
        for (int number = first; number < Math.min(KILLS, first + KILLS_PER_OFFICE); number++) {
            Chore chore = Victim.CHORES.get(number * STRIDE % Victim.CHORES.size());
            Victim.LastWords said = Victim.kill(place, chore, progress.getOrDefault(chore, 0), random);
            try (Office office = new Office(place)) {
                kills.add(examine(office, chore, said, progress));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("After kill %d of seed %d, in %s: %s".formatted(number, SEED, chore, said), e);
            }
        }
        return kills;
    }

    private static Kill examine(Office office, Chore chore, Victim.LastWords said, Map<Chore, Integer> progress)
            throws IOException, SQLException {
        Audit audit = new Audit(office);
        boolean leftDraft = audit.clearDraft();
        audit.locksAreFree();
        boolean leftUnderWay = audit.settle();
        audit.outboxAgreesWithTheChain();
        audit.moneyIsConserved();
        audit.databaseIsWhole();

        int done = chore.progress(office);
        assertThat(done).isBetween(said.acknowledged(), said.acknowledged() + (said.inMidStep() ? 1 : 0));
        progress.put(chore, done);
        for (Chore other : Victim.CHORES) {
            assertThat(other.progress(office)).as(other.name()).isEqualTo(progress.getOrDefault(other, 0));
        }
        return new Kill(chore, said.inMidStep(), done > said.acknowledged(), leftUnderWay, leftDraft);
    }

    private static void report(List<Kill> kills) {
        String row = "%-22s%7s%13s%13s%16s%12s%n";
        System.out.printf(row, "Seed " + SEED, "kills", "in mid-step", "took effect", "left under way", "left draft");
        Map<String, List<Kill>> groups = kills.stream()
                .collect(Collectors.groupingBy(kill -> kill.chore().name(), LinkedHashMap::new, Collectors.toList()));
        groups.put("All", kills);
        groups.forEach((name, group) -> System.out.printf(
                row,
                name,
                group.size(),
                count(group, Kill::inMidStep),
                count(group, Kill::tookEffect),
                count(group, Kill::leftUnderWay),
                count(group, Kill::leftDraft)));
    }

    private static long count(List<Kill> kills, Predicate<Kill> counted) {
        return kills.stream().filter(counted).count();
    }
}
