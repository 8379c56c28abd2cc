package org.caucus.keys.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A file that only its owner may read, and that is replaced whole or not at all. */
public record PrivateFile(Path path) {

    /** A file lock belongs to the process, so its threads must take turns before asking for one. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    public PrivateFile {
        path = path.toAbsolutePath().normalize();
    }

    /** Makes the folder, and any above it, for the owner alone. */
    public static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder, permissions(folder, "rwx------"));
            }
        } catch (IOException e) {
            throw new DiskException("create", folder, e);
        }
    }

    /** Removes what killed processes were writing in the folder. Every write does that in its own. */
    public static void removeAbandonedDrafts(Path folder) {
        Drafts.sweep(folder);
    }

    public boolean exists() {
        return Files.exists(path);
    }

    /** Whether both exist and are one file, by whatever links they are reached. */
    public boolean isSameAs(PrivateFile other) {
        try {
            return exists() && other.exists() && Files.isSameFile(path, other.path);
        } catch (IOException e) {
            throw new DiskException("read", path, e);
        }
    }

    /** Returns once the new content would survive a power cut. Until then the old content stands. */
    public void write(String text) {
        write(text.getBytes(UTF_8));
    }

    public void write(byte[] content) {
        Path folder = folder();
        try {
            Path draft = Drafts.newFile(folder, permissions(folder, "rw-------"));
            try {
                fill(draft, content);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Drafts.discard(draft);
            }
            flush(folder);
        } catch (IOException e) {
            throw new DiskException("write", path, e);
        }
    }

    /**
     * Writes files, by name, into a folder. A new folder appears with all of them or not at all. One that exists gets them
     * only once all are on the disk.
     */
    public static void writeAll(Path folder, Map<String, byte[]> files) {
        PrivateFile target = new PrivateFile(folder);
        boolean isNew = !Files.isDirectory(folder);
        Path place = isNew ? target.folder() : folder;
        createFolder(place);
        try {
            Path draft = Drafts.newFolder(place, permissions(place, "rwx------"));
            try {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    Path each = Files.createFile(draft.resolve(file.getKey()), permissions(place, "rw-------"));
                    fill(each, file.getValue());
                }
                flush(draft);
                if (isNew) {
                    Files.move(draft, folder);
                } else {
                    for (String name : files.keySet()) {
                        Files.move(draft.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                    }
                }
            } finally {
                Drafts.discard(draft);
            }
            flush(place);
        } catch (IOException e) {
            throw new DiskException("write", folder, e);
        }
    }

    /** Runs a read followed by a write while no other thread or process does, so that no change is lost. */
    public <T> T exclusively(Supplier<T> work) {
        createFolder(folder());
        Path lockFile = path.resolveSibling("." + path.getFileName() + ".lock");
        Set<StandardOpenOption> options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        THREADS.lock();
        try (FileChannel channel = FileChannel.open(lockFile, options, permissions(lockFile, "rw-------"))) {
            channel.lock();
            return work.get();
        } catch (IOException e) {
            throw new DiskException("write", path, e);
        } finally {
            THREADS.unlock();
        }
    }

    /** Renames the file to the first free name with the suffix, and says which. */
    public Path setAside(String suffix) {
        Path aside = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> path.resolveSibling(path.getFileName() + "." + suffix + "-" + number))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            return Files.move(path, aside);
        } catch (IOException e) {
            throw new DiskException("rename", path, e);
        }
    }

    private static void fill(Path draft, byte[] content) throws IOException {
        try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
            out.write(content);
            out.getFD().sync();
        }
    }

    private Path folder() {
        return Objects.requireNonNullElse(path.getParent(), path);
    }

    /** Makes the rename durable. Only POSIX systems let a folder be opened for that. */
    private static void flush(Path folder) throws IOException {
        if (isPosix(folder)) {
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }

    /** On Windows a file takes the access list of its folder, and a user's profile is private already. */
    private static FileAttribute<?>[] permissions(Path place, String mode) {
        return isPosix(place)
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }

    private static boolean isPosix(Path place) {
        return place.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
