package org.caucus.engine.vm;

import java.util.function.Supplier;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import run.endive.runtime.GlobalInstance;
import run.endive.wasm.types.MutabilityType;
import run.endive.wasm.types.ValType;

/** The global that {@link Metering} makes a code write to. It turns the work into gas, and bounds the depth of calls. */
final class Meter extends GlobalInstance {

    static final int DESCEND = -1;
    static final int ASCEND = -2;

    /** So that even an empty loop costs about what it takes. */
    private static final int INSTRUCTIONS_PER_REPORT = 16;

    private static final int INSTRUCTIONS_PER_BILL = 1 << 16;

    private final GasMeter gas;
    private long unbilled;
    private int depth;
    private long runningSince = System.nanoTime();

    @SuppressWarnings("deprecation") // Endive's builder cannot make a subclass.
    Meter(GasMeter gas) {
        super(0, 0, ValType.I32, MutabilityType.Var);
        this.gas = gas;
    }

    @Override
    public void setValue(long report) {
        int value = (int) report;
        if (value >= 0) {
            unbilled += value + INSTRUCTIONS_PER_REPORT;
            if (unbilled >= INSTRUCTIONS_PER_BILL) {
                bill();
            }
        } else if (value == ASCEND) {
            depth--;
        } else if (++depth > Limits.WASM_CALL_DEPTH) {
            throw new Trap("call stack exhausted: more than " + Limits.WASM_CALL_DEPTH + " nested calls");
        }
    }

    /** Charges the work and the time since the last bill. */
    void bill() {
        long now = System.nanoTime();
        long units = unbilled / GasMeter.INSTRUCTIONS_PER_GAS;
        unbilled %= GasMeter.INSTRUCTIONS_PER_GAS;
        gas.consume(units, "wasm contract");
        gas.ranWasmFor(now - runningSince);
        runningSince = now;
    }

    /** Does work of the chain's, whose time is not the code's: it may include compiling another. */
    <T> T paused(Supplier<T> work) {
        bill();
        T result = work.get();
        runningSince = System.nanoTime();
        return result;
    }
}
