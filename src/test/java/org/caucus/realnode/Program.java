package org.caucus.realnode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs another program to its end. */
public final class Program {
    /** Long enough for a cold build of the node on a small machine. */
    private static final int PATIENCE_MINUTES = 60;

    private static final ObjectMapper JSON = new ObjectMapper();

    private Program() {}

    /** Gives its standard output. If it fails, so does the test, with all that it said. */
    public static String run(Path directory, String input, List<?> command) {
        List<String> words = command.stream().map(Object::toString).toList();
        try {
            Path out = Files.createTempFile("caucus-program", ".out");
            Path err = Files.createTempFile("caucus-program", ".err");
            try {
                int status = finish(
                        new ProcessBuilder(words)
                                .directory(directory.toFile())
                                .redirectOutput(out.toFile())
                                .redirectError(err.toFile()),
                        input);
                assertThat(status)
                        .as("the exit status of %s, which said: %s%s", words, text(out), text(err))
                        .isZero();
                return text(out).strip();
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + text, e);
        }
    }

    private static int finish(ProcessBuilder program, String input) throws IOException {
        Process process = program.start();
        try {
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("the end of %s", program.command())
                    .isTrue();
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for " + program.command(), e);
        } finally {
            process.destroy();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
