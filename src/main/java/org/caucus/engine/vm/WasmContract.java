package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Migration;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.json.Json;

/** A contract that was uploaded as WebAssembly. */
public final class WasmContract implements Contract {

    /** A compiled code takes some tens of megabytes, so only the latest are kept, and only while there is room. */
    private static final int KEPT = 12;

    private static final Map<ByteString, SoftReference<WasmContract>> COMPILED = new LinkedHashMap<>(KEPT, 0.75f, true);

    private final Program program;

    private WasmContract(Program program) {
        this.program = program;
    }

    /**
     * Compiles the code, unless this process has done so already.
     *
     * @throws BadValueException with all that is wrong, if the sandbox cannot run it
     */
    public static WasmContract of(ByteString checksum, Supplier<ByteString> code) {
        synchronized (COMPILED) {
            WasmContract contract = Optional.ofNullable(COMPILED.get(checksum))
                    .map(SoftReference::get)
                    .orElseGet(() -> new WasmContract(Program.compile(code.get())));
            COMPILED.put(checksum, new SoftReference<>(contract));
            if (COMPILED.size() > KEPT) {
                COMPILED.remove(COMPILED.keySet().iterator().next());
            }
            return contract;
        }
    }

    /** Whether a code that was taken at its upload has {@link #ibc} entry points, told without compiling it. */
    public static boolean hasPort(ByteString code) {
        Exports exports = Exports.read(code);
        return WasmPort.ENTRY_POINTS.stream()
                .allMatch(name -> exports.regionsTakenBy(name).isPresent());
    }

    @Override
    public Response instantiate(Env env, Caller caller, ByteString message) {
        return respond(env, "instantiate", Wire.info(caller), message);
    }

    @Override
    public Response execute(Env env, Caller caller, ByteString message) {
        return respond(env, "execute", Wire.info(caller), message);
    }

    @Override
    public ByteString query(Env env, ByteString message) {
        ByteString answer = Wire.value(
                program.call(env, "query", List.of(Wire.environment(env, false), message)), ByteString.class);
        if (!answer.isValidUtf8()) {
            throw Program.stopped("the query's answer is not JSON");
        }
        return answer;
    }

    @Override
    public Response reply(Env env, Reply reply) {
        return respond(env, "reply", Wire.reply(reply));
    }

    @Override
    public Response sudo(Env env, ByteString message) {
        return respond(env, "sudo", message);
    }

    @Override
    public Response migrate(Env env, Migration migration, ByteString message) {
        return program.takes("migrate", 3)
                ? respond(
                        env,
                        "migrate",
                        message,
                        Json.write(new Wire.MigrateInfo(
                                migration.admin(), migration.oldVersion().orElse(null))))
                : respond(env, "migrate", message);
    }

    @Override
    public Optional<Uint64> migrateVersion() {
        return program.migrateVersion();
    }

    @Override
    public Optional<IbcEntryPoints> ibc() {
        return program.parameters().keySet().containsAll(WasmPort.ENTRY_POINTS)
                ? Optional.of(new WasmPort(this))
                : Optional.empty();
    }

    Response respond(Env env, String entryPoint, ByteString... arguments) {
        return Wire.value(call(env, entryPoint, arguments), Wire.Returned.class).typed();
    }

    ByteString call(Env env, String entryPoint, ByteString... arguments) {
        ByteString result = program.call(
                env,
                entryPoint,
                Stream.concat(Stream.of(Wire.environment(env, true)), Stream.of(arguments))
                        .toList());
        env.gas().footprint().keepResult(result.size());
        return result;
    }
}
