package org.caucus.wallet.qr;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;

/** What the frames add up to: a byte for the version, then the file's text as a zlib stream. */
final class Payload {

    static final String UR_TYPE = "caucus-file";

    /** Minutes of frames, even at the highest density. */
    static final int MAX_BYTES = 512 * 1024;

    private static final int VERSION = 1;
    private static final int MAX_TEXT_BYTES = 16 * 1024 * 1024;

    private Payload() {}

    static byte[] of(CaucusFile file) {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        payload.write(VERSION);
        try (OutputStream deflating = new DeflaterOutputStream(payload)) {
            deflating.write(file.json("The QR code").getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        if (payload.size() > MAX_BYTES) {
            throw new Refusal("This is too large for a QR code, which stops at 512 KiB after compression. Use a file.");
        }
        return payload.toByteArray();
    }

    static CaucusFile open(byte[] payload) {
        if (payload.length == 0 || payload[0] == 0) {
            throw damaged();
        }
        if (payload[0] != VERSION) {
            throw new Refusal("The QR code was made by a newer Caucus. Update Caucus to read it.");
        }
        try (InputStream inflating =
                new InflaterInputStream(new ByteArrayInputStream(payload, 1, payload.length - 1))) {
            byte[] text = inflating.readNBytes(MAX_TEXT_BYTES + 1);
            if (text.length > MAX_TEXT_BYTES) {
                throw new Refusal("The file in the QR code is larger than 16 MiB, which Caucus does not read.");
            }
            return CaucusFile.parse("The file in the QR code", text);
        } catch (IOException notZlib) {
            throw damaged();
        }
    }

    static Refusal damaged() {
        return new Refusal("The QR code was read whole, but what it holds is damaged. Export it again.");
    }
}
