package org.caucus.protocol.cw;

import org.caucus.cosmos.Uint64;
import org.jspecify.annotations.Nullable;

/** The paging of cw-plus lists. */
public final class Page {

    public static final int DEFAULT_SIZE = 10;
    public static final int MAX_SIZE = 30;

    /** The limit with which a client asks for as much as it can get. */
    public static final Uint64 FULL = Uint64.of(MAX_SIZE);

    private Page() {}

    public static int size(@Nullable Uint64 limit) {
        if (limit == null) {
            return DEFAULT_SIZE;
        }
        return limit.isBelow(FULL) ? (int) limit.bits() : MAX_SIZE;
    }
}
