package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import run.endive.wasm.Parser;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.UnknownCustomSection;

/** A valid WebAssembly module, which may or may not be a contract. */
record Binary(ByteString bytes, Layout layout, WasmModule module) {

    /** The parser takes memory for each, and a few bytes can declare thousands. */
    private static final int MAX_LOCALS = 500_000;

    /** @throws BadValueException if the bytes are not WebAssembly, or not valid */
    static Binary parse(ByteString bytes) {
        try {
            Layout layout = Layout.of(bytes);
            if (layout.locals() > MAX_LOCALS) {
                throw new IOException("it has more than " + MAX_LOCALS + " local variables");
            }
            return new Binary(bytes, layout, Parser.parse(bytes.toByteArray()));
        } catch (InvalidProtocolBufferException e) {
            throw invalid("it ends in the middle of a section");
        } catch (IOException | RuntimeException e) {
            throw invalid(String.valueOf(e.getMessage()));
        } catch (StackOverflowError | OutOfMemoryError | AssertionError e) {
            // The parser believes the sizes and depths that a file claims. What it took is free again by now.
            throw invalid("it declares more than it can hold");
        }
    }

    private static BadValueException invalid(String cause) {
        return new BadValueException("It is not valid WebAssembly: " + cause + ".");
    }

    Exports exports() {
        return Exports.of(module);
    }

    /** The version of its state's layout, which a contract of CosmWasm 2.1 or later may declare. */
    Optional<Uint64> migrateVersion() {
        return module.customSection("cw_migrate_version") instanceof UnknownCustomSection section
                ? Optional.of(Uint64.parse(new String(section.bytes(), StandardCharsets.UTF_8)))
                : Optional.empty();
    }
}
