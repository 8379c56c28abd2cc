package org.caucus.engine.sqlite;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The log beside the sandbox's file, which holds the latest transactions while the file is open and after a kill.
 *
 * <p>SQLite takes the first frame with a wrong checksum for the end of the log, drops the rest without a word, and then
 * deletes it. That is right for a write that was cut short, which is at most one transaction. More than that is damage.
 */
final class WriteAheadLog {

    /** The first frame that SQLite would not take, in the log that has these salts. */
    private record Break(long salts, long frame) {}

    private static final int MAGIC = 0x377f0682;
    private static final int HEADER = 32;
    private static final int FRAME_HEADER = 24;
    private static final int MAX_PAGE = 65_536;

    private WriteAheadLog() {}

    static Path of(Path database) {
        return database.resolveSibling(database.getFileName() + "-wal");
    }

    /** Call it before SQLite sees the file. */
    static void requireWhole(Path database) {
        Path log = of(database);
        // SQLite rightly discards a log whose file is gone.
        Optional<Break> found = database.toFile().length() == 0 ? Optional.empty() : breakIn(log);
        // Another process's writing can look like a break, but not like the same one twice.
        if (found.isPresent() && found.equals(breakIn(log))) {
            throw Diagnosis.damagedLog(log);
        }
    }

    private static Optional<Break> breakIn(Path log) {
        try (InputStream in = new BufferedInputStream(new FileInputStream(log.toFile()), MAX_PAGE)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER));
            if (in.available() == 0) {
                return Optional.empty();
            }
            return isHeader(header) ? breakAmongFrames(in, header) : Optional.of(new Break(0, 0));
        } catch (IOException missingOrUnreadable) {
            return Optional.empty();
        }
    }

    private static boolean isHeader(ByteBuffer header) {
        return header.limit() == HEADER
                && (header.getInt(0) & ~1) == MAGIC
                && Integer.bitCount(header.getInt(8)) == 1
                && Integer.compareUnsigned(header.getInt(8), MAX_PAGE) <= 0
                && checksum(0, header.slice(0, 24), orderOf(header)) == header.getLong(24);
    }

    private static Optional<Break> breakAmongFrames(InputStream in, ByteBuffer header) throws IOException {
        long salts = header.getLong(16);
        long sum = header.getLong(24);
        int pageSize = header.getInt(8);
        ByteOrder order = orderOf(header);
        ByteBuffer frame = ByteBuffer.allocate(FRAME_HEADER + pageSize);
        Optional<Break> first = Optional.empty();
        int commitsLost = 0;
        for (long number = 1; in.readNBytes(frame.array(), 0, frame.limit()) == frame.limit(); number++) {
            // Frames with other salts are left from an earlier round, and are in the file already.
            boolean current = frame.getLong(8) == salts;
            sum = checksum(checksum(sum, frame.slice(0, 8), order), frame.slice(FRAME_HEADER, pageSize), order);
            if (first.isEmpty() && !(current && sum == frame.getLong(16))) {
                first = Optional.of(new Break(salts, number));
            }
            if (first.isPresent() && current && frame.getInt(4) != 0) {
                commitsLost++;
            }
        }
        return commitsLost > 1 ? first : Optional.empty();
    }

    private static ByteOrder orderOf(ByteBuffer header) {
        return header.getInt(0) == MAGIC ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    /** SQLite's pair of running sums, as one number. */
    private static long checksum(long before, ByteBuffer words, ByteOrder order) {
        int first = (int) (before >>> Integer.SIZE);
        int second = (int) before;
        words.order(order);
        while (words.remaining() >= 2 * Integer.BYTES) {
            first += words.getInt() + second;
            second += words.getInt() + first;
        }
        return ((long) first << Integer.SIZE) | Integer.toUnsignedLong(second);
    }
}
