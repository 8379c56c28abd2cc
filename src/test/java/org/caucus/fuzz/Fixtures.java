package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The other tests' files as seeds, and documents as files. */
final class Fixtures {

    static final Path FOLDER = Path.of("src/test/resources/org/caucus");

    private Fixtures() {}

    static ByteString read(String name) {
        return read(FOLDER.resolve(name));
    }

    static ByteString read(Path file) {
        try {
            return ByteString.copyFrom(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files of a folder whose names match, by name. */
    static List<ByteString> all(String folder, String names) {
        try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
            return files.filter(file -> file.getFileName().toString().matches(names))
                    .sorted()
                    .map(Fixtures::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a parser that takes only a file. */
    static Path write(Path file, ByteString document) {
        try {
            return Files.write(file, document.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
