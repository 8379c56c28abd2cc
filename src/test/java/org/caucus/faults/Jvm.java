package org.caucus.faults;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Another Java process on the tests' class path. */
final class Jvm {

    private Jvm() {}

    static List<String> command(List<String> options, Class<?> main, Object... arguments) {
        return Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                        Stream.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"),
                        options.stream(),
                        Stream.of("-cp", System.getProperty("java.class.path"), main.getName()),
                        Stream.of(arguments))
                .flatMap(words -> words.map(Object::toString))
                .toList();
    }
}
