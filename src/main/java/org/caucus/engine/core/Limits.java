package org.caucus.engine.core;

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

    private Limits() {}
}
