package org.caucus.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, or all, and prints a table. The exit status is 1 if a goal is missed. */
public final class Benchmarks {

    private static final List<Benchmark> ALL = List.of();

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
            for (Figure figure : measure(ALL.get(known.indexOf(name)))) {
                System.out.println(figure.row());
                met &= figure.meetsGoal();
            }
        }
        System.exit(met ? 0 : 1);
    }

    private static List<Figure> measure(Benchmark benchmark) throws Exception {
        // Not the system's temporary folder, which may be in memory and then makes a commit free.
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "benchmark-");
        try {
            return benchmark.measure(folder);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
