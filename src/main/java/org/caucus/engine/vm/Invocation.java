package org.caucus.engine.vm;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.engine.contract.Env;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import run.endive.runtime.ByteArrayMemory;
import run.endive.runtime.GlobalInstance;
import run.endive.runtime.Instance;
import run.endive.wasm.types.MemoryLimits;

/** One call of an entry point, on an instance of its own. */
final class Invocation {

    private static final int QUERY_BYTES = 64 * 1024;
    private static final int TEXT_BYTES = 2 * 1024 * 1024;

    /** A failure's text is stored with its transaction. */
    private static final int SHOWN_BYTES = 2_000;

    private final Env env;
    private final Meter meter;
    private final Instance instance;
    private final Regions regions;
    private final StorageImports storage;
    private int globalsMade;

    Invocation(Program program, Env env, boolean writable) {
        int pages = program.module()
                .memorySection()
                .orElseThrow()
                .getMemory(0)
                .limits()
                .initialPages();
        int globals = program.module().globalSection().globalCount();
        env.gas().consume(GasMeter.PER_MEMORY_PAGE * pages, "wasm memory");
        this.env = env;
        this.meter = new Meter(env.gas());
        this.instance = Instance.builder(program.module())
                .withMachineFactory(program.machine())
                .withImportValues(Imports.of(this))
                .withMemoryLimits(new MemoryLimits(pages, CodeCheck.MEMORY_PAGES))
                .withMemoryFactory(ByteArrayMemory::new)
                .withGlobalFactory((value, high, type, mutability) -> ++globalsMade == globals
                        ? meter
                        : GlobalInstance.builder()
                                .valueLow(value)
                                .valueHigh(high)
                                .valType(type)
                                .mutabilityType(mutability)
                                .build())
                .withInitialize(false)
                .build();
        this.regions = new Regions(instance, env.gas());
        this.storage = new StorageImports(env.storage(), writable, regions);
    }

    ByteString run(String entryPoint, List<ByteString> arguments) {
        instance.initialize(false);
        long[] pointers = arguments.stream().mapToLong(regions::give).toArray();
        long result = instance.export(entryPoint).apply(pointers)[0];
        meter.bill();
        return regions.read(result, Limits.WASM_RESULT_BYTES);
    }

    GasMeter gas() {
        return env.gas();
    }

    StorageImports storage() {
        return storage;
    }

    AddressImports addresses() {
        return new AddressImports(env.self().prefix(), regions);
    }

    SignatureImports signatures() {
        return new SignatureImports(regions, env.gas());
    }

    long queryChain(long request) {
        ByteString asked = regions.read(request, QUERY_BYTES);
        return regions.give(meter.paused(() -> gas().footprint()
                .whileWaiting(instance.memory().pages(), () -> env.querier().chain(asked))));
    }

    /** As on a node that does not trace, the text is read and goes nowhere. */
    void debug(long text) {
        regions.read(text, TEXT_BYTES);
    }

    void abort(long text) {
        ByteString message = regions.read(text, TEXT_BYTES);
        throw new Trap("Aborted: "
                + message.substring(0, Math.min(message.size(), SHOWN_BYTES)).toStringUtf8());
    }
}
