package org.caucus.keys.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KeyException.Reason.INVALID;
import static org.caucus.keys.KnownKeys.PHRASE;
import static org.caucus.keys.Refusals.assertRefused;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryPhraseTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            the usual path            | m/44'/118'/0'/0/0          | caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0av09ekk
            coin type 330             | m/44'/330'/0'/0/0          | caucus1amdttz2937a3dytmxmkany53pp6ma6dyr8zm50
            the highest index         | m/44'/118'/3'/1/2147483647 | caucus13p9q76kxgtj5t267pquh74zdqlq8uwx0hg2lx6
            a key led by a zero       | m/44'/118'/0'/0/127        | caucus186anqr8w5uc0q8qu5p86wkyzfzswxu9lf30uqr
            a parent led by a zero    | m/44'/91'/0'/0/0           | caucus1gz2y9jzk2dw0rl82jxhrv83ex3j8qve76ucep9
            """)
    void pathGivesTheAddressOfCosmJs(String kind, String path, String address) {
        assertThat(derive(PHRASE, path, "").address("caucus")).as(kind).hasToString(address);
    }

    @ParameterizedTest
    @ValueSource(strings = {"caf\u00e9", "cafe\u0301"})
    void passphraseGivesTheAddressOfCosmJsInBothNormalForms(String passphrase) {
        assertThat(derive(PHRASE, passphrase).address("caucus")).hasToString(KnownKeys.ADDRESS_WITH_CAFE);
    }

    @Test
    void spacesInAPassphraseCount() {
        assertThat(derive(PHRASE, " two  spaces ").address("caucus"))
                .hasToString("caucus1fv7nt9qg6326zf98tthqj858gekja347mc098w");
    }

    /** A phrase of BIP-39's vectors, and the key that CosmJS derives at the usual path from that vector's seed. */
    static Stream<Arguments> vectors() {
        return Stream.of(
                arguments(PHRASE, "4645116d580e8b9c032613f8496591d75e44da0df7e1aa8b480053a0b653447d"),
                arguments(
                        "legal winner thank year wave sausage worth useful legal winner thank yellow",
                        "5959a66b283074c8237adfff6cebfa21a12421a5b718908efbdaace318dca50b"),
                arguments(
                        "abandon ".repeat(17) + "agent",
                        "9bbf3a0140d401243bc31138291b9fe0273aa742ccbb3d2e9a66113e8ace943d"),
                arguments(
                        "zoo ".repeat(23) + "vote",
                        "0e8acb0906d2823b369c77035fb1f5230678909253b909bcb48e1b70ba8db5f7"));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void bip39VectorGivesItsKey(String phrase, String key) {
        assertThat(KnownKeys.hexOf(derive(phrase, "TREZOR").key())).isEqualTo(key);
    }

    @Test
    void newPhraseSpellsItsEntropyAsBip39Does() {
        SecureRandom allOnes = new SecureRandom() {
            @Override
            public void nextBytes(byte[] bytes) {
                Arrays.fill(bytes, (byte) 0xFF);
            }
        };

        assertThat(String.join(" ", RecoveryPhrase.generate(allOnes).words())).isEqualTo("zoo ".repeat(23) + "vote");
    }

    @ParameterizedTest
    @ValueSource(strings = {"  ", "\r\n", "\t", ", ", "\u00a0", "\u3000", "\n7. "})
    void whatStandsBetweenTheWordsChangesNothing(String between) {
        String typed = " " + PHRASE.replace(" ", between).replace("about", "ABOUT") + "\n";

        assertThat(derive(typed, "").address("caucus")).hasToString(KnownKeys.ADDRESS);
    }

    @Test
    void mistakesAreNamedWithoutQuotingAWord() {
        assertRefused(INVALID, () -> parse("abandon ".repeat(11))).contains("this one has 11");
        assertRefused(INVALID, () -> parse(PHRASE.replace("about", "abuot")))
                .contains("Word 12")
                .doesNotContain("abuot");
        assertRefused(INVALID, () -> parse("abandon ".repeat(12))).contains("checksum");
        assertThat(parse(PHRASE).toString()).doesNotContain("abandon");
    }

    @Test
    void originNamesThePathAndThatThereIsAPassphrase() {
        assertThat(derive(PHRASE, "m/44h/330h/0h/0/0", "").origin()).isEqualTo("Recovery phrase, m/44'/330'/0'/0/0");
        assertThat(derive(PHRASE, "café").origin()).isEqualTo("Recovery phrase with passphrase, m/44'/118'/0'/0/0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"44'/118'/0'/0/0", "M/44H/118H/0H/0/0", " m/44’/118’/0’/0/0 "})
    void pathIsReadAsPeopleWriteIt(String path) {
        assertThat(HdPath.parse(path)).hasToString("m/44'/118'/0'/0/0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44'/", "m/44'/-1", "m/44'/2147483648", "m/44'/x", "m/44'/118''"})
    void wrongStepOfAPathIsNamed(String path) {
        assertRefused(INVALID, () -> HdPath.parse(path)).startsWith("Step 2 ");
    }

    @Test
    void backupCheckAsksForThreeDifferentWordsAndKnowsThem() {
        BackupCheck check = new BackupCheck(parse(PHRASE), new Random(1));

        check.verify(12, " About ");

        assertThat(check.positions()).hasSize(3).doesNotHaveDuplicates().allMatch(place -> place >= 1 && place <= 12);
        assertRefused(INVALID, () -> check.verify(12, "abandon")).contains("word 12");
    }

    private static RecoveryPhrase parse(String phrase) {
        return RecoveryPhrase.parse(Secret.of(phrase));
    }

    private static NewKey derive(String phrase, String passphrase) {
        return parse(phrase).derive(HdPath.COSMOS, Secret.of(passphrase));
    }

    private static NewKey derive(String phrase, String path, String passphrase) {
        return parse(phrase).derive(HdPath.parse(path), Secret.of(passphrase));
    }
}
