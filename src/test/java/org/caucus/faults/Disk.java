package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A small file system on a test's own folder, which really fills up and really refuses writes. It needs {@link OwnMounts}. */
public record Disk(Path folder) implements AutoCloseable {

    static final int PAGE = 4096;

    public static Disk at(Path folder) throws IOException {
        assertThat(OwnMounts.areInEffect()).as("a private mount namespace").isTrue();
        run(
                "mount",
                "-t",
                "tmpfs",
                "-o",
                "size=8m",
                "tmpfs",
                Files.createDirectories(folder).toString());
        return new Disk(folder);
    }

    public void fill() throws IOException {
        fillBut(0);
    }

    void fillBut(int freePages) throws IOException {
        try (OutputStream out =
                Files.newOutputStream(ballast(), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            assertThatIOException().isThrownBy(() -> {
                while (true) {
                    out.write(new byte[PAGE]);
                }
            });
        }
        try (RandomAccessFile file = new RandomAccessFile(ballast().toFile(), "rw")) {
            file.setLength(file.length() - (long) freePages * PAGE);
        }
    }

    public void free() throws IOException {
        Files.delete(ballast());
    }

    /** No file on it may be open for writing. */
    public void makeReadOnly() throws IOException {
        run("mount", "-o", "remount,bind,ro", folder.toString());
    }

    public void makeWritable() throws IOException {
        run("mount", "-o", "remount,bind,rw", folder.toString());
    }

    @Override
    public void close() throws IOException {
        run("umount", "--lazy", folder.toString());
    }

    private Path ballast() {
        return folder.resolve("ballast");
    }

    private static void run(String... command) throws IOException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
    }
}
