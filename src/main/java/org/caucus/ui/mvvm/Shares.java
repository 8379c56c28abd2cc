package org.caucus.ui.mvvm;

import org.caucus.cosmos.Uint64;

/** Turns weights into lengths to draw. They are not exact, so nothing is decided by them. */
public final class Shares {

    private Shares() {}

    /** From 0 to 1. */
    public static double of(Uint64 part, Uint64 whole) {
        return whole.isZero()
                ? 0
                : Math.min(
                        1,
                        part.toBigInteger().doubleValue() / whole.toBigInteger().doubleValue());
    }
}
