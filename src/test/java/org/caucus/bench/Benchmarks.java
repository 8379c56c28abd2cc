package org.caucus.bench;

import java.util.List;

/** Runs the benchmarks that are named, or all, and prints a table. The exit status is 1 if a goal is missed. */
public final class Benchmarks {

    private static final List<Benchmark> ALL = List.of(
            new LaunchBenchmark(),
            new ProposalsBenchmark(),
            new SigningBenchmark(),
            new SandboxBenchmark(),
            new ScaleBenchmark(),
            new WindowBenchmark());

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> known = ALL.stream().map(Benchmark::name).toList();
        List<String> wanted = arguments.length == 0 ? known : List.of(arguments);
        if (!known.containsAll(wanted)) {
            System.err.println("The benchmarks are " + String.join(", ", known) + ".");
            System.exit(2);
        }
        boolean met = true;
        System.out.println(Figure.HEADING);
        for (String name : wanted) {
            for (Figure figure : ALL.get(known.indexOf(name)).measure(Folders.forThisRun())) {
                System.out.println(figure.row());
                met &= figure.meetsGoal();
            }
        }
        System.exit(met ? 0 : 1);
    }
}
