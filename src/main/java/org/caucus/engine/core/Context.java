package org.caucus.engine.core;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.store.Overlay;

/** What a running message or query may touch. Its writes and events stay in it until it is committed. */
public final class Context {

    private final ChainSpec chain;
    private final BlockInfo block;
    private final Overlay state;
    private final GasMeter gas;
    private final int depth;
    private final List<Event> events = new ArrayList<>();

    public Context(ChainSpec chain, BlockInfo block, KvStore state, GasMeter gas) {
        this(chain, block, state, gas, 0);
    }

    private Context(ChainSpec chain, BlockInfo block, KvStore state, GasMeter gas, int depth) {
        this.chain = chain;
        this.block = block;
        this.state = new Overlay(state);
        this.gas = gas;
        this.depth = depth;
    }

    public ChainSpec chain() {
        return chain;
    }

    public BlockInfo block() {
        return block;
    }

    public GasMeter gas() {
        return gas;
    }

    /** How many branches lie between this context and its transaction. */
    public int depth() {
        return depth;
    }

    /** A module's own part of the state. */
    public KvStore store(String moduleName) {
        return new MeteredStore(state.prefixed(Bytes.utf8(moduleName + "/")), gas);
    }

    public void emit(Event event) {
        events.add(event);
    }

    /** A context over this one, which can be thrown away without a trace but for its gas. */
    public Context branch() {
        return branch(gas);
    }

    public Context branch(GasMeter meter) {
        return new Context(chain, block, state, meter, depth + 1);
    }

    /** Hands the writes down to the state beneath, and the events to the caller. */
    public List<Event> commit() {
        state.commit();
        List<Event> emitted = List.copyOf(events);
        events.clear();
        return emitted;
    }
}
