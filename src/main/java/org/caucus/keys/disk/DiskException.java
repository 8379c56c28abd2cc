package org.caucus.keys.disk;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** A file cannot be read or written. The message names the file, the cause and, where one is known, the remedy. */
public final class DiskException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    DiskException(String message) {
        super(message);
    }

    DiskException(String verb, Path file, IOException cause) {
        super("Cannot " + verb + " " + file + ": " + explain(cause) + ".", cause);
    }

    private static String explain(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission is denied. Check the permissions of the file and its folder";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        String reason = cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
        String said = reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
        if (said.contains("read-only") || said.contains("write protected")) {
            return "the disk is read-only. Make it writable, or use a folder on another disk";
        }
        if (Stream.of("no space left", "quota exceeded", "not enough space").anyMatch(said::contains)) {
            return "the disk is full. Free some space on it, and try again";
        }
        return said;
    }
}
