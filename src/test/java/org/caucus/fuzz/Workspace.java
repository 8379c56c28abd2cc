package org.caucus.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The files of one target's run. */
record Workspace(String target) {

    /** Clears away the last run, but for its corpus, from which this one goes on. */
    void prepare() throws IOException {
        Files.createDirectories(corpus());
        try (Stream<Path> files = Files.walk(folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                if (!file.startsWith(corpus()) && !file.equals(folder())) {
                    Files.delete(file);
                }
            }
        }
        Files.createDirectory(findings());
        Files.createDirectory(traces());
    }

    List<Path> found() throws IOException {
        try (Stream<Path> files = Files.list(findings())) {
            return files.sorted().toList();
        }
    }

    Path folder() {
        return Path.of("target", "fuzz", target);
    }

    Path corpus() {
        return folder().resolve("corpus");
    }

    Path findings() {
        return folder().resolve("findings");
    }

    Path traces() {
        return folder().resolve("traces");
    }

    Path scratch() {
        return folder().resolve("scratch");
    }

    Path current() {
        return folder().resolve("current");
    }

    Path count() {
        return folder().resolve("count");
    }

    Path coverage() {
        return folder().resolve("coverage.txt");
    }

    Path log() {
        return folder().resolve("log");
    }
}
