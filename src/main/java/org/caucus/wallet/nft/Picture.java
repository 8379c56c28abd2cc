package org.caucus.wallet.nft;

import java.nio.IntBuffer;

/** What came of looking for a token's picture. */
public sealed interface Picture {
    /** The side of a thumbnail, in pixels. */
    int SIDE = 144;

    /** A square from its middle, as ARGB, row by row. */
    record Thumbnail(IntBuffer pixels) implements Picture {}

    /** It is on a server, which was not asked. */
    record Withheld() implements Picture {}

    /** There is none to show. The reason is empty if the token names none. */
    record Missing(String why) implements Picture {}
}
