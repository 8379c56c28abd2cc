package org.caucus.engine.core;

import org.caucus.chain.ErrorCode;
import org.jspecify.annotations.Nullable;

/** Counts work, and stops it at a limit. The count is repeatable, but it is not wasmd's. */
public final class GasMeter {

    public static final long PER_TX = 20_000;
    public static final long PER_TX_BYTE = 10;
    public static final long PER_SIGNER = 10_000;
    public static final long PER_READ = 1_000;
    public static final long PER_READ_BYTE = 3;
    public static final long PER_WRITE = 2_000;
    public static final long PER_WRITE_BYTE = 30;
    public static final long PER_CONTRACT_CALL = 20_000;
    public static final long PER_CONTRACT_MESSAGE_BYTE = 3;
    public static final long PER_MEMORY_PAGE = 500;
    public static final long PER_HELD_KEY_BYTE = 8;
    public static final long PER_IMPORT_CALL = 100;
    public static final long PER_SIGNATURE_CHECK = 30_000;
    public static final long INSTRUCTIONS_PER_GAS = 32;
    public static final long REGION_BYTES_PER_GAS = 2;

    private final long limit;
    private final @Nullable GasMeter parent;
    private final Footprint footprint;
    private long used;
    private long wasmNanos;

    public GasMeter(long limit) {
        this(limit, null);
    }

    private GasMeter(long limit, @Nullable GasMeter parent) {
        this.limit = limit;
        this.parent = parent;
        this.footprint = parent == null ? new Footprint() : parent.footprint;
    }

    /** A meter with a limit of its own, whose gas also counts here. The limit is unsigned. */
    public GasMeter capped(long cap) {
        return new GasMeter(cap < 0 ? Long.MAX_VALUE : cap, this);
    }

    public void consume(long gas, String location) {
        if (parent != null) {
            parent.consume(Math.min(gas, Math.max(0, limit - used)), location);
        }
        used += gas;
        if (used > limit) {
            throw new Failure(
                    ErrorCode.OUT_OF_GAS,
                    "out of gas in location: %s; gasWanted: %d, gasUsed: %d".formatted(location, limit, used));
        }
    }

    /** Counts time against the whole transaction, whatever the limits within it. */
    public void ranWasmFor(long nanos) {
        if (parent != null) {
            parent.ranWasmFor(nanos);
            return;
        }
        wasmNanos += nanos;
        if (isOutOfTime()) {
            throw new Failure(
                    ErrorCode.VM_ERROR, "uploaded code ran for more than " + Limits.WASM_TIME.toSeconds() + " seconds");
        }
    }

    private boolean isOutOfTime() {
        return wasmNanos > Limits.WASM_TIME.toNanos();
    }

    /** Once it is, no contract may catch the failure and carry on. */
    public boolean isExhausted() {
        return used > limit || isOutOfTime() || footprint.isExhausted() || (parent != null && parent.isExhausted());
    }

    /** That of the whole transaction. */
    public Footprint footprint() {
        return footprint;
    }

    public long used() {
        return used;
    }
}
