package org.caucus.engine.core;

import java.util.function.Supplier;
import org.caucus.chain.ErrorCode;

/** What uploaded code takes of this process in one transaction or query, where gas alone would allow too much. */
public final class Footprint {
    private long resultBytes;
    private int waitingPages;
    private int compilations;

    /** A result stays on the heap until the transaction ends, at up to 50 times its size. */
    public void keepResult(int bytes) {
        resultBytes += bytes;
        if (resultBytes > Limits.WASM_RESULT_BYTES) {
            throw exceeded("returned more than " + Limits.WASM_RESULT_BYTES + " bytes in all");
        }
    }

    /** Answers the query of a call, which meanwhile keeps so many pages of memory. */
    public <T> T whileWaiting(int pages, Supplier<T> query) {
        waitingPages += pages;
        try {
            if (waitingPages > Limits.WASM_WAITING_PAGES) {
                throw exceeded("holds more than " + Limits.WASM_WAITING_PAGES + " pages of memory in nested queries");
            }
            return query.get();
        } finally {
            waitingPages -= pages;
        }
    }

    /** Compiling is free, and calls that go round more codes than are kept would compile each of them every time. */
    public void compile() {
        if (++compilations > Limits.WASM_COMPILATIONS) {
            throw exceeded("had to be compiled more than " + Limits.WASM_COMPILATIONS + " times");
        }
    }

    boolean isExhausted() {
        return resultBytes > Limits.WASM_RESULT_BYTES || compilations > Limits.WASM_COMPILATIONS;
    }

    private static Failure exceeded(String how) {
        return new Failure(ErrorCode.VM_ERROR, "uploaded code " + how);
    }
}
