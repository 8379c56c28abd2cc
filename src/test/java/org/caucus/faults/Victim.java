package org.caucus.faults;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A process that does the steps of one chore until it is killed. It prints a line before each step, and one after. */
final class Victim {

    /**
     * What a process had said by the time that it died.
     *
     * @param acknowledged how many of the chore's steps had been done, by it and by those before it
     * @param inMidStep whether it had begun another
     */
    record LastWords(int acknowledged, boolean inMidStep) {}

    static final List<Chore> CHORES = Stream.of(TransactionChore.values(), KeyChore.values(), ExportChore.values())
            .<Chore>flatMap(Stream::of)
            .toList();

    private static final String BEGUN = "begun";
    private static final String DONE = "done ";
    private static final int KILLED_BY_SIGKILL = 128 + 9;

    private Victim() {}

    /** The arguments are the office's folder, the chore's place in the list, and the first step. */
    public static void main(String[] arguments) {
        Office office = new Office(Path.of(arguments[0]));
        Chore chore = CHORES.get(Integer.parseInt(arguments[1]));
        office.unlock();
        // Standard output fails once the test is gone, so that this process never outlives it.
        for (int step = Integer.parseInt(arguments[2]); !System.out.checkError(); step++) {
            Runnable work = chore.prepare(office, step);
            System.out.println(BEGUN);
            long start = System.nanoTime();
            work.run();
            System.out.println(DONE + (System.nanoTime() - start));
        }
    }

    /**
     * Lets a new process do two or three steps, so that its classes are loaded, and kills it within the next: after a random
     * share of the time that its quickest step took.
     */
    static LastWords kill(Path office, Chore chore, int firstStep, Random random)
            throws IOException, InterruptedException {
        int spared = 2 + random.nextInt(2);
        double share = random.nextDouble();
        Path errors = office.resolve("errors");
        // What SQLite unpacks is removed only at a normal exit.
        Path temporary = Files.createDirectories(office.resolve("temporary"));
        Process process = new ProcessBuilder(Jvm.command(
                        List.of("-Djava.io.tmpdir=" + temporary),
                        Victim.class,
                        office,
                        CHORES.indexOf(chore),
                        firstStep))
                .redirectError(errors.toFile())
                .start();
        try (BufferedReader output = process.inputReader()) {
            List<String> lines =
                    new ArrayList<>(output.lines().limit(2L * spared + 1).toList());
            long quickest = lines.stream()
                    .filter(line -> line.startsWith(DONE))
                    .mapToLong(line -> Long.parseLong(line.substring(DONE.length())))
                    .min()
                    .orElse(0);
            LockSupport.parkNanos((long) (share * quickest));
            // Through the handle, which leaves the pipe open for the lines that are still in it.
            process.toHandle().destroyForcibly();
            output.lines().forEach(lines::add);
            if (process.waitFor() != KILLED_BY_SIGKILL || lines.size() <= 2 * spared) {
                throw new AssertionError(chore + " ended by itself:\n" + Files.readString(errors));
            }
            return new LastWords(firstStep + lines.size() / 2, lines.size() % 2 == 1);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
