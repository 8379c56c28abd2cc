package org.caucus.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KeyException.Reason.INVALID;
import static org.caucus.keys.KnownKeys.HEX;
import static org.caucus.keys.Refusals.assertRefused;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrivateKeyTest {
    private static final String CURVE_ORDER = "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";

    @ParameterizedTest
    @ValueSource(strings = {HEX, "0x" + HEX, " " + HEX + "\r\n"})
    void hexKeyGivesTheAddressOfCosmJsInEitherCase(String hex) {
        assertThat(KnownKeys.key(hex).address("caucus")).hasToString(KnownKeys.ADDRESS);
        assertThat(KnownKeys.key(hex.toUpperCase(Locale.ROOT)).address("caucus"))
                .hasToString(KnownKeys.ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "c4a48e2fce1481cd3294", HEX + "00", HEX + "g"})
    void hexOfAnotherLengthIsRefusedUnquoted(String hex) {
        assertRefused(INVALID, () -> KnownKeys.key(hex)).contains("64 hexadecimal characters");
    }

    @Test
    void numbersOutsideTheCurvesRangeAreNoKeys() {
        assertRefused(INVALID, () -> KnownKeys.key("0".repeat(64))).contains("not a secp256k1 private key");
        assertRefused(INVALID, () -> KnownKeys.key(CURVE_ORDER)).contains("not a secp256k1 private key");
    }

    @Test
    void closingWipesKeysAndSecrets() {
        char[] typed = "password".toCharArray();
        NewKey key = KnownKeys.key(HEX);

        new Secret(typed).close();
        key.close();

        assertThat(typed).containsOnly('\0');
        assertThat(key.key().reveal()).containsOnly(0);
    }

    @Test
    void keysAndSecretsNeverPrint() {
        assertThat(KnownKeys.key(HEX).toString()).contains("(private key)").doesNotContain(HEX);
        assertThat(Secret.of("password")).hasToString("(secret)");
    }
}
