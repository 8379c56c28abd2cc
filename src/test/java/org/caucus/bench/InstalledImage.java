package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The app image that {@code installer/build} made, and ways to run other code on its runtime. */
final class InstalledImage {

    private static final Path ROOT = Path.of("target/installer/caucus").toAbsolutePath();
    private static final Path APP = ROOT.resolve("lib/app");

    static final Path LAUNCHER = ROOT.resolve("bin/caucus");
    static final Path JAR = APP.resolve("caucus.jar");
    static final Path CLASS_ARCHIVE = APP.resolve("classes.archive");

    private InstalledImage() {}

    /** Its Java with the launcher's options, but for the class archive. */
    static List<String> java(Object... arguments) {
        assertThat(LAUNCHER).as("the image of installer/build").exists();
        return Stream.concat(
                        Stream.of(
                                ROOT.resolve("lib/runtime/bin/java"),
                                "@" + APP.resolve("java.options"),
                                "-Djava.library.path=" + APP.resolve("native"),
                                "-Dorg.sqlite.lib.path=" + APP.resolve("native")),
                        Stream.of(arguments))
                .map(Object::toString)
                .toList();
    }

    static String readingArchive(Path archive) throws IOException {
        return (hasAotCache() ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=") + archive;
    }

    static String writingArchive(Path archive) throws IOException {
        return (hasAotCache() ? "-XX:AOTCacheOutput=" : "-XX:ArchiveClassesAtExit=") + archive;
    }

    static List<Path> javaFxJars() throws IOException {
        try (Stream<Path> jars = Files.list(APP.resolve("lib"))) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith("org.openjfx."))
                    .sorted()
                    .toList();
        }
    }

    private static boolean hasAotCache() throws IOException {
        return Files.readString(LAUNCHER).contains("-XX:AOTCache=");
    }
}
