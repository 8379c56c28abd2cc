package org.caucus.protocol.cw;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;

/** A contract's compiled code. Its checksum is of the plain bytes, however they travel. */
public record WasmBinary(ByteString bytes) {

    private static final int MAX_BYTES = 8 * 1024 * 1024;
    private static final ByteString WASM_MAGIC = Bytes.fromHex("0061736d");
    private static final ByteString GZIP_MAGIC = Bytes.fromHex("1f8b");

    public WasmBinary {
        if (!bytes.startsWith(WASM_MAGIC) || bytes.size() > MAX_BYTES) {
            throw new BadValueException("This is not a WebAssembly binary of at most 8 MiB.");
        }
    }

    /** Takes the code plain or gzipped. */
    public static WasmBinary of(ByteString content) {
        if (!content.startsWith(GZIP_MAGIC)) {
            return new WasmBinary(content);
        }
        try (InputStream in = new GZIPInputStream(content.newInput())) {
            return new WasmBinary(ByteString.copyFrom(in.readNBytes(MAX_BYTES + 1)));
        } catch (IOException e) {
            throw new BadValueException("The gzip archive is damaged.");
        }
    }

    public ByteString checksum() {
        return Bytes.sha256(bytes);
    }

    public ByteString gzipped() {
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            bytes.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteString();
    }
}
