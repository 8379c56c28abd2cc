package org.caucus.testing;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.caucus.engine.vm.TinyContract;

/** Small contracts in files. */
public final class WasmFiles {

    private WasmFiles() {}

    /** It keeps the message of its latest execution or migration under the key "told". */
    public static TinyContract recorder() {
        TinyContract tiny = new TinyContract();
        return tiny.entry("execute", 3, tiny.keep("told", TinyContract.argument(2)), tiny.done())
                .entry("migrate", 2, tiny.keep("told", TinyContract.argument(1)), tiny.done());
    }

    /** A recorder with so many bytes more, which no compression shortens. */
    public static TinyContract padded(int bytes) {
        byte[] noise = new byte[bytes];
        new Random(1).nextBytes(noise);
        return recorder().withSection(0, TinyContract.hex("00").concat(ByteString.copyFrom(noise)));
    }

    public static Path write(Path folder, String name, TinyContract contract) throws IOException {
        return Files.write(folder.resolve(name), contract.bytes().toByteArray());
    }
}
