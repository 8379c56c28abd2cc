package org.caucus.keys.disk;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Hidden files and folders that are filled first and then renamed. A process that is killed cannot remove its own, so each
 * bears its writer's process id, and the next writer in the folder removes those whose writers are gone.
 */
final class Drafts {

    private static final String PREFIX = ".caucus-draft-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-\\d+");
    private static final String OURS = PREFIX + ProcessHandle.current().pid() + "-";

    private Drafts() {}

    static Path newFile(Path folder, FileAttribute<?>... permissions) throws IOException {
        sweep(folder);
        return Files.createTempFile(folder, OURS, "", permissions);
    }

    static Path newFolder(Path folder, FileAttribute<?>... permissions) throws IOException {
        sweep(folder);
        return Files.createTempDirectory(folder, OURS, permissions);
    }

    /** Does nothing to one that has been renamed. */
    static void discard(Path draft) throws IOException {
        if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(draft)) {
                for (Path file : files) {
                    Files.deleteIfExists(file);
                }
            }
        }
        Files.deleteIfExists(draft);
    }

    static void sweep(Path folder) {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(folder, Drafts::isAbandoned)) {
            for (Path draft : abandoned) {
                discard(draft);
            }
        } catch (IOException | DirectoryIteratorException notOursToRemove) {
            // It is in nobody's way, and must not keep the new content from being written.
        }
    }

    private static boolean isAbandoned(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }
}
