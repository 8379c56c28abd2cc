package org.caucus.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The longest hold of the JavaFX thread, on a walk through the real window of a newly started image with a 512 MiB heap. */
final class WindowBenchmark implements Benchmark {

    private static final int ROUNDS = 3;
    private static final String VOTING = "balances? tab-proposals vote-yes sign proposal-list*";

    private record Walk(String size, GrownHome home, String steps) {}

    private record Hold(String step, double millis) {}

    private static final List<Walk> WALKS = List.of(
            new Walk(
                    "10,000 proposals, 100,000 transactions",
                    GrownHome.LONG_HISTORY,
                    VOTING + " all-proposals proposal-list* tab-history history* all-history history* tab-overview"),
            new Walk("1,000 members", GrownHome.MANY_MEMBERS, VOTING + " tab-overview"),
            new Walk(
                    "10,000 NFTs",
                    GrownHome.MANY_NFTS,
                    VOTING + " tab-staking gallery* select-all gallery* tab-overview"));

    @Override
    public String name() {
        return "window";
    }

    @Override
    public List<Figure> measure(Path folder) throws Exception {
        List<Figure> figures = new ArrayList<>();
        try (VirtualScreen screen = new VirtualScreen(folder)) {
            for (Walk walk : WALKS) {
                List<Hold> holds = new ArrayList<>();
                for (int round = 0; round < ROUNDS; round++) {
                    holds.addAll(take(walk, screen, Files.createTempDirectory(folder, "round")));
                }
                Hold longest =
                        holds.stream().max(Comparator.comparing(Hold::millis)).orElseThrow();
                figures.add(new Figure(
                        walk.size() + ": the longest hold of the JavaFX thread, at `" + longest.step() + "`",
                        longest.millis(),
                        "the limit",
                        100,
                        "ms",
                        new Goal.AtMost(1)));
            }
        }
        return figures;
    }

    private static List<Hold> take(Walk walk, VirtualScreen screen, Path folder) throws Exception {
        List<String> steps = List.of(walk.steps().split(" ", -1));
        Path testClasses = Path.of(WindowWalk.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> java = InstalledImage.java(
                InstalledImage.readingArchive(InstalledImage.CLASS_ARCHIVE),
                "-Xmx512m",
                "-cp",
                InstalledImage.JAR + File.pathSeparator + testClasses,
                WindowWalk.class.getName(),
                walk.home().copyInto(folder));
        Path errors = folder.resolve("errors");
        Process process = screen.program(
                        Stream.concat(java.stream(), steps.stream()).toList())
                .redirectError(errors.toFile())
                .start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as("the walk, which said: %s%s", said, Files.readString(errors))
                .isZero();
        List<Hold> holds = said.lines()
                .map(line -> line.split(" ", -1))
                .map(words -> new Hold(words[0], Double.parseDouble(words[1])))
                .toList();
        assertThat(holds).extracting(Hold::step).isEqualTo(steps);
        assertThat(holds).allMatch(hold -> hold.millis() > 0);
        return holds;
    }
}
