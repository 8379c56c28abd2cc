package org.caucus.keys;

import static java.util.Objects.requireNonNull;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Keys whose values come from outside Caucus, and the files that hold them. The fixtures' README names each source. */
public final class KnownKeys {
    public static final String PHRASE = "abandon ".repeat(11) + "about";

    // As CosmJS 0.39 derives them from the phrase.
    public static final String HEX = "c4a48e2fce1481cd3294b4490f6678090ea98d3d0e5cd984558ab0968741b104";
    public static final String ADDRESS = "caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0av09ekk";
    public static final String ADDRESS_AT_330 = "caucus1amdttz2937a3dytmxmkany53pp6ma6dyr8zm50";
    public static final String ADDRESS_WITH_CAFE = "caucus1y8sarpa2tvcwvghh8wljy8t7zetecvd8ug6jsu";
    public static final String ZERO_LED_HEX = "00e2090ee1ea27e965c7cc11e7863f410f5b9a93d5496462b5b79690a88065f7";
    public static final String ZERO_LED_ADDRESS = "caucus186anqr8w5uc0q8qu5p86wkyzfzswxu9lf30uqr";

    /** CosmJS's address for the key of the Web3 Secret Storage vector. */
    public static final String WEB3_ADDRESS = "caucus1mxwhdejp0lne4fg23rv29tt870z3cgw6tsttyj";

    public static final String FILE_PASSWORD = "correct horse é";

    private KnownKeys() {}

    public static Path file(String name) {
        try {
            return Path.of(requireNonNull(KnownKeys.class.getResource(name)).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public static NewKey key(String hex) {
        return NewKey.fromHex(Secret.of(hex));
    }

    public static String hexOf(PrivateKey key) {
        return HexFormat.of().formatHex(key.reveal());
    }
}
