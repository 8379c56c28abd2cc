package org.caucus.keys.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with any system's line ends. */
public final class TextFile {

    private static final int MAX_BYTES = 16 * 1024 * 1024;

    private TextFile() {}

    public static String read(Path file) {
        return decode(bytes(file));
    }

    /** The file as it is, within the same limit. */
    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new DiskException("Cannot read " + file + ": it is larger than 16 MiB.");
            }
            return bytes;
        } catch (IOException e) {
            throw new DiskException("read", file, e);
        }
    }

    /** Bytes that are not text become U+FFFD, for the reader of the format to refuse. */
    public static String decode(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replaceFirst("^\\x{FEFF}+", "")
                .replaceAll("\r+\n?", "\n");
    }

    /** Goes by the byte-order mark, or else by the zero bytes of first characters that are ASCII. One zero is damage. */
    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.matches("(fffe|..00)0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("0000(feff|00..)")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe.*|..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
