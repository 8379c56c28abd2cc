package org.caucus.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.engine.sqlite.Database;
import org.caucus.keys.disk.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fails when Caucus gains something to store, or a version number, that no release's fixtures have. */
class CoverageTest {

    /** The sandbox's chain ids, and the type of a QR code, whose fixture is an image. */
    private static final Set<String> NO_FORMATS = Set.of("caucus-sandbox", "caucus-host", "caucus-file");

    @Test
    void thisVersionHasItsFixtures() throws IOException {
        String version = found("<artifactId>caucus</artifactId>\\s*<version>(.*?)</version>", Path.of("pom.xml"))
                .findFirst()
                .orElseThrow();
        assumeFalse(version.endsWith("-SNAPSHOT"), "It is not a release");

        assertThat(Release.all()).extracting(Release::toString).contains(version);
    }

    @Test
    void everyFormatInTheSourceHasAFixture() throws IOException {
        Path source = Path.of("src/main/java/org/caucus");
        try (Stream<Path> wallet = Files.walk(source.resolve("wallet"));
                Stream<Path> keys = Files.walk(source.resolve("keys"))) {
            List<String> formats = Stream.concat(wallet, keys)
                    .filter(Files::isRegularFile)
                    .flatMap(file -> found("\"(caucus-[a-z-]+)\"", file))
                    .filter(name -> !NO_FORMATS.contains(name))
                    .toList();
            List<String> kept = fixtures().stream()
                    .filter(file -> file.toString().endsWith(".json"))
                    .flatMap(file -> found("^\\{\\s*\"format\"\\s*:\\s*\"(.*?)\"", file))
                    .toList();

            assertThat(formats).contains("caucus-keystore");
            assertThat(kept).containsAll(formats);
        }
    }

    @Test
    void everyFileOfTheHomeInTheManualHasAFixture() throws IOException {
        List<Path> fixtures = fixtures();

        assertThat(found("(?m)(?:^\\||\\G,) `([A-Za-z/-]+\\.(?:json|db))`", Path.of("docs/architecture.md")))
                .contains("keystore.json", "networks/sandbox-host/chain.db")
                .allSatisfy(name -> assertThat(fixtures)
                        .as(name)
                        .anyMatch(FileSystems.getDefault()
                                .getPathMatcher("glob:**/home/" + name.replaceAll("[A-Z]+", "*"))::matches));
    }

    @Test
    void everyVersionOfTheSandboxsTablesHasAFixture(@TempDir Path folder) throws IOException {
        Path fresh = folder.resolve("chain.db");
        Database.open(fresh).close();

        assertThat(fixtures().stream().filter(file -> file.endsWith("chain.db")).map(CoverageTest::userVersion))
                .containsAll(
                        IntStream.rangeClosed(1, userVersion(fresh)).boxed().toList());
    }

    /** From SQLite's header, since opening a fixture would change it. */
    private static int userVersion(Path database) {
        return ByteBuffer.wrap(TextFile.bytes(database)).getInt(60);
    }

    private static List<Path> fixtures() throws IOException {
        try (Stream<Path> files = Files.walk(Release.ROOT)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static Stream<String> found(String pattern, Path file) {
        return Pattern.compile(pattern).matcher(TextFile.read(file)).results().map(match -> match.group(1));
    }
}
