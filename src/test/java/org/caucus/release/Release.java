package org.caucus.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;

/** What one release wrote: a home, the files that it exchanged, and what it answered about them. */
record Release(Path folder) {

    /**
     * The content of {@code answers.json}.
     *
     * @param madeAt when the answers were given
     * @param answers the JSON of each command line, in which {@code FILES/} stands for the folder of files
     */
    record Testimony(Instant madeAt, Map<String, JsonNode> answers) {}

    static final Path ROOT = Path.of("src/test/resources/org/caucus/release");
    static final String PASSWORD = "the password of every release";

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    Path home() {
        return folder.resolve("home");
    }

    Path files() {
        return folder.resolve("files");
    }

    Path answers() {
        return folder.resolve("answers.json");
    }

    Testimony testimony() {
        return Json.LENIENT.read(Bytes.utf8(TextFile.read(answers())), Testimony.class);
    }

    /** A command line as {@link org.caucus.cli.Shell} takes it. */
    String expand(String line) {
        return line.replaceAll("FILES/(\\S+)", "[" + Matcher.quoteReplacement(files() + "/") + "$1]");
    }

    /** Every file but the locks, relative to the folder. */
    List<Path> content() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().endsWith(".lock"))
                    .map(folder::relativize)
                    .toList();
        }
    }

    Release copyTo(Path target) throws IOException {
        for (Path file : content()) {
            Files.createDirectories(target.resolve(file).getParent());
            Files.copy(folder.resolve(file), target.resolve(file));
        }
        return new Release(target);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
