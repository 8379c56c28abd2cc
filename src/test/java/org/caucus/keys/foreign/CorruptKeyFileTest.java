package org.caucus.keys.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import org.caucus.keys.KeyException;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;

/** These formats have no checksum over their salt, so there, and only there, damage looks like a wrong password. */
class CorruptKeyFileTest {
    private static final String ARMOUR = KeyFileTest.text("bcrypt.txt");
    private static final String ETHEREUM = KeyFileTest.text("ethers-scrypt.json");

    @Property(seed = "11", tries = 2_000)
    void changedExportIsRefusedBeforeThePasswordOrDiffersOnlyInItsSalt(
            @ForAll @IntRange(max = 999) int place, @ForAll @CharRange(from = '\0', to = '\u00ff') char wrong) {
        ArmoredKey sound = ArmoredKey.parse(ARMOUR, "the file");
        try {
            ArmoredKey read = (ArmoredKey) KeyFile.parse(Secret.of(changed(ARMOUR, place, wrong)), "the file");

            assertThat(read.sealed()).isEqualTo(sound.sealed());
            assertThat(read.bcrypt()).isTrue();
        } catch (KeyException refusal) {
            assertThat(refusal.reason()).isIn(KeyException.Reason.DAMAGED, KeyException.Reason.UNKNOWN_FORMAT);
        }
    }

    @Property(seed = "12", tries = 400)
    void changedEthereumFileNeverGivesAnotherKeyNorBlamesThePasswordAlone(
            @ForAll @IntRange(max = 999) int place, @ForAll @CharRange(from = ' ', to = 'f') char wrong) {
        try {
            NewKey key = KeyFileTest.open(changed(ETHEREUM, place, wrong), KnownKeys.FILE_PASSWORD);

            assertThat(KnownKeys.hexOf(key.key())).isEqualTo(KnownKeys.ZERO_LED_HEX);
        } catch (KeyException refusal) {
            assertThat(refusal.getMessage()).containsAnyOf("is damaged", "unknown format", "the file was altered");
        }
    }

    private static String changed(String text, int place, char wrong) {
        char[] chars = text.toCharArray();
        chars[place % chars.length] = wrong;
        return new String(chars);
    }
}
