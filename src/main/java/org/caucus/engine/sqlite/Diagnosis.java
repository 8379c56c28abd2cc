package org.caucus.engine.sqlite;

import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import org.caucus.chain.ChainException;
import org.sqlite.SQLiteErrorCode;

/** Puts SQLite's failures into words: the file, the cause and what to do. */
final class Diagnosis {

    private static final String FULL =
            "cannot be written because the disk is full. Free some space on it, and try again";
    private static final String START_ANEW = "Move its folder away to start a new sandbox; your keys are not in it";

    /** Less than SQLite needs beside a file in order to open it. */
    private static final long NO_ROOM = 64 * 1024;

    private Diagnosis() {}

    static ChainException of(Path file, SQLException e) {
        String problem = switch (kind(e)) {
            case SQLITE_CORRUPT, SQLITE_NOTADB -> "is damaged. " + START_ANEW;
            case SQLITE_FULL -> FULL;
            case SQLITE_READONLY, SQLITE_CANTOPEN, SQLITE_PERM ->
                stateOfDisk(file).orElse("cannot be opened for writing. Check its permissions and its folder's");
            case SQLITE_IOERR ->
                stateOfDisk(file).orElse("cannot be used because its disk fails. Check the disk, and try again");
            case SQLITE_BUSY, SQLITE_LOCKED -> "is kept busy by another program. Try again";
            default -> "cannot be used, and may be damaged: " + e.getMessage() + ". " + START_ANEW;
        };
        return about(file, problem, e);
    }

    static ChainException damaged(Path file) {
        return new ChainException("The sandbox file " + file + " is damaged. " + START_ANEW + ".");
    }

    static ChainException damagedLog(Path log) {
        return new ChainException("The sandbox file " + log + " is damaged, and holds the latest transactions."
                + " Delete it to go on without them, or move its folder away to start a new sandbox;"
                + " your keys are not in it.");
    }

    static ChainException lacksLibrary(Path file, Throwable cause) {
        String folder = System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"));
        return about(
                file,
                "cannot be opened, because SQLite's library cannot be unpacked and run in " + folder
                        + ". Free some space there, or name another folder in JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER,"
                        + " and start Caucus again",
                cause);
    }

    static SQLiteErrorCode kind(SQLException e) {
        return SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF);
    }

    private static ChainException about(Path file, String problem, Throwable cause) {
        return new ChainException("The sandbox file " + file + " " + problem + ".", cause);
    }

    /** SQLite tells of a full or read-only disk by several codes, each of which has other causes too. */
    private static Optional<String> stateOfDisk(Path file) {
        try {
            FileStore disk = Files.getFileStore(
                    Objects.requireNonNull(file.toAbsolutePath().getParent()));
            if (disk.isReadOnly()) {
                return Optional.of("cannot be written because the disk is read-only."
                        + " Make it writable, or copy the home folder to a disk that is");
            }
            return disk.getUsableSpace() < NO_ROOM ? Optional.of(FULL) : Optional.empty();
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }
}
