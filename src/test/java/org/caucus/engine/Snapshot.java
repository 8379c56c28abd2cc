package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.BlockInfo;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.store.MemoryStore;
import org.caucus.engine.store.Overlay;

/** A sandbox's state in memory with its modules, so that each of many transactions can start from the same state. */
public final class Snapshot {

    private final Modules modules = new Modules(ChainSpec.HOME, contracts());
    private final KvStore state = new Overlay(new MemoryStore());
    private final BlockInfo latest;

    /** Finishes the chain's handshakes with a host first, and leaves the chain closed. */
    public Snapshot(TestChain chain) {
        Path host = chain.file().resolveSibling("host.db");
        try (LinkedSandbox linked = new LinkedSandbox(chain.sandbox(), host, chain.clock())) {
            linked.relayer().deliverAll();
            latest = linked.status().latest();
        }
        chain.state("").forEach(entry -> state.set(entry.key(), entry.value()));
    }

    public static List<BuiltinContract<?, ?, ?>> contracts() {
        return Builtins.contracts();
    }

    /** A state to write to, which leaves the snapshot as it is. */
    public KvStore copy() {
        return new Overlay(state);
    }

    /** Keeps whatever the pipeline has left in its context, even if it refuses the transaction. */
    public TxResult deliver(KvStore copy, ByteString transaction) {
        Context context = context(copy, Duration.ofSeconds(1), Long.MAX_VALUE);
        try {
            return modules.pipeline().deliver(context, transaction);
        } finally {
            context.commit();
        }
    }

    /** Does all that falls due in that time. */
    public void pass(KvStore copy, Duration time) {
        Context context = context(copy, time, Long.MAX_VALUE);
        modules.router().ringAlarms(context);
        context.commit();
    }

    public ByteString query(String path, ByteString request) {
        return modules.router().query(context(copy(), Duration.ofSeconds(1), Limits.QUERY_GAS), path, request);
    }

    private Context context(KvStore copy, Duration later, long gas) {
        BlockInfo block = new BlockInfo(latest.height() + 1, latest.time().plus(later));
        return new Context(ChainSpec.HOME, block, copy, new GasMeter(gas));
    }
}
