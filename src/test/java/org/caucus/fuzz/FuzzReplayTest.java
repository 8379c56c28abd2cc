package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the targets without Jazzer: on their seeds, on what it has found, and on a few changed documents. */
class FuzzReplayTest {

    private static final Path FINDINGS = Fixtures.FOLDER.resolve("fuzz/findings");
    private static final int CHANGED_DOCUMENTS = 40;

    @ParameterizedTest
    @MethodSource("org.caucus.fuzz.Targets#names")
    void parserTakesOrRefusesEachDocument(String name, @TempDir Path folder) throws IOException {
        try (Target target = Targets.open(name, folder)) {
            List<ByteString> seeds = target.seeds();
            assertThat(seeds.stream().filter(target::check).toList())
                    .as("the seeds that are taken")
                    .isNotEmpty();

            for (Path finding : filesIn(FINDINGS.resolve(name))) {
                assertThatCode(() -> target.check(Fixtures.read(finding)))
                        .as(finding.toString())
                        .doesNotThrowAnyException();
            }

            Editor editor = new Editor(seeds);
            assertThat(IntStream.range(0, CHANGED_DOCUMENTS)
                            .mapToObj(seed -> editor.document(Editor.script(seed, 2)))
                            .map(target::check))
                    .as("whether each changed document is taken")
                    .contains(false);
        }
    }

    @Test
    void everyFindingHasItsTarget() throws IOException {
        assertThat(filesIn(FINDINGS))
                .isNotEmpty()
                .map(folder -> folder.getFileName().toString())
                .isSubsetOf(Targets.names());
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.sorted().toList();
        }
    }
}
