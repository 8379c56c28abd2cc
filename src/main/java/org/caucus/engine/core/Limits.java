package org.caucus.engine.core;

import java.time.Duration;

/** The bounds on a transaction or a query. The nesting of JSON is bounded by {@code Json.MAX_DEPTH}. */
public final class Limits {

    public static final int TX_BYTES = 1024 * 1024;
    public static final int MEMO_BYTES = 256;
    public static final int SIGNERS = 7;
    public static final long TX_GAS = 200_000_000;
    public static final long QUERY_GAS = 200_000_000;

    /** How deep messages sent by contracts may nest. */
    public static final int CALL_DEPTH = 32;

    /** How deep queries asked by contracts may nest. */
    public static final int QUERY_DEPTH = 10;

    /** The size of an uploaded code, gzipped or not, as in wasmd. */
    public static final int CODE_BYTES = 800 * 1024;

    /** How deep the functions of uploaded code may call each other. */
    public static final int WASM_CALL_DEPTH = 1_000;

    /** How long uploaded code may run in one transaction or query. Gas stops it sooner unless it runs very slowly. */
    public static final Duration WASM_TIME = Duration.ofSeconds(10);

    /** The size of a query's result, and of all other results of uploaded code in one transaction. */
    public static final int WASM_RESULT_BYTES = 2 * 1024 * 1024;

    /** The memory of all calls that are waiting for a query: 96 MiB. */
    public static final int WASM_WAITING_PAGES = 1_536;

    /** How often one transaction or query may have a stored code compiled. */
    public static final int WASM_COMPILATIONS = 24;

    private Limits() {}
}
