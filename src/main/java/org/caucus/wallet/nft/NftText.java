package org.caucus.wallet.nft;

import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;

/** The module's limits on what is typed. Each check gives the text without the space at its ends. */
public final class NftText {
    private static final int MAX_BYTES = 256;

    private NftText() {}

    public static String collectionId(String typed) {
        return matching(
                typed,
                "[a-zA-Z][a-zA-Z0-9]{0,127}",
                "A collection's id is up to 128 letters and digits, and starts with a letter.");
    }

    public static String symbol(String typed) {
        return matching(typed, "[a-zA-Z]{3,128}", "A symbol is 3 to 128 letters.");
    }

    public static String tokenId(String typed) {
        return matching(typed, "[a-zA-Z0-9]{1,128}", "An NFT's id is up to 128 letters and digits.");
    }

    /** A name or a URI. */
    public static String bounded(String typed) {
        int size = Bytes.utf8(typed.strip()).size();
        if (size > MAX_BYTES) {
            throw new BadValueException("This is %d bytes long, and the chain takes %d.".formatted(size, MAX_BYTES));
        }
        return typed.strip();
    }

    private static String matching(String typed, String pattern, String rule) {
        if (!typed.strip().matches(pattern)) {
            throw new BadValueException(rule);
        }
        return typed.strip();
    }
}
