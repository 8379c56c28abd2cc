package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KnownKeys.ADDRESS;
import static org.caucus.keys.KnownKeys.PHRASE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.caucus.keys.KnownKeys;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCommandsTest extends Shell {
    @Test
    void addedKeyIsListedAndItsPhraseRecoversIt() {
        Run added = caucus("key add chair --yes --json");
        String phrase = String.join(" ", phraseIn(added.err()));

        assertThat(added.json().path("name").asText()).isEqualTo("chair");
        assertThat(added.out()).doesNotContain(phrase);
        assertThat(caucus("key list --json").json()).containsExactly(added.json());
        assertThat(pipe(phrase, "key import chair --yes --json --home %s", folder.resolve("other"))
                        .json())
                .isEqualTo(added.json());
    }

    @Test
    void phraseIsImportedWhileTheSandboxIsDamaged() throws IOException {
        Path home = folder.resolve("damaged");
        Path chain = Files.createDirectories(home.resolve("networks/sandbox")).resolve("chain.db");
        Files.writeString(chain, "This is no database. ".repeat(500));

        Run imported = pipe(PHRASE, "key import chair --yes --home %s", home);

        assertThat(imported.done()).contains("Saved chair", ADDRESS);
        assertThat(imported.err()).contains(chain + " is damaged");
    }

    @Test
    void backupCheckForgivesATypo() {
        AtomicBoolean first = new AtomicBoolean(true);
        userAnswers((prompt, screen) -> Optional.of(
                first.getAndSet(false)
                        ? "tpyo"
                        : phraseIn(screen).get(Integer.parseInt(prompt.replaceAll("\\D", "")) - 1)));

        assertThat(caucus("key add chair").done()).contains("That is not word", "Saved chair");
    }

    @Test
    void failedOrUnansweredBackupCheckSavesNothing() {
        assertThat(caucus("key add chair").refused()).contains("Add --yes");

        userTypes("wrong 1", "wrong 2", "wrong 3");
        assertThat(caucus("key add chair").refused()).contains("discard this phrase");
        assertThat(keyNames()).isEmpty();
    }

    @Test
    void pathAndAddressAreShownBeforeSaving() {
        userTypes("n");
        Run declined = pipe(PHRASE, "key import terra --hd-path m/44'/330'/0'/0/0");

        assertThat(declined.refused()).contains("Save this key as terra?");
        assertThat(declined.out()).contains("m/44'/330'/0'/0/0", KnownKeys.ADDRESS_AT_330);
        assertThat(keyNames()).isEmpty();

        userTypes("y");
        assertThat(pipe(PHRASE, "key import terra --hd-path m/44'/330'/0'/0/0").done())
                .contains("Saved terra: " + KnownKeys.ADDRESS_AT_330);
    }

    @Test
    void passphraseIsClearlyNotTheKeystorePassword() {
        userTypes("café", "yes");
        Run run = pipe(PHRASE, "key import hidden --ask-passphrase");

        assertThat(run.err()).contains("BIP-39 passphrase (not the keystore password)");
        assertThat(run.done())
                .contains("with passphrase", KnownKeys.ADDRESS_WITH_CAFE)
                .doesNotContain("café");
    }

    @Test
    void phraseAndPassphraseAreReadAsWindowsSavesThem() throws IOException {
        Path phrase = file("phrase.txt", "\uFEFF" + PHRASE + "\r\n", StandardCharsets.UTF_16LE);
        Path passphrase = file("passphrase.txt", "\uFEFF\r\ncafé\r\n", UTF_8);

        assertThat(caucus("key import hidden -y --file %s --passphrase-file %s", phrase, passphrase)
                        .done())
                .contains(KnownKeys.ADDRESS_WITH_CAFE);
    }

    @Test
    void passphraseInALegacyEncodingIsRefusedRatherThanMisread() throws IOException {
        Path passphrase = file("passphrase.txt", "café\n", StandardCharsets.ISO_8859_1);

        assertThat(pipe(PHRASE, "key import hidden -y --passphrase-file %s", passphrase)
                        .refused())
                .contains("Save it as UTF-8");
    }

    @Test
    void spaceAfterAPassphraseIsPointedOut() throws IOException {
        Run run = pipe(PHRASE, "key import hidden -y --passphrase-file %s", file("passphrase.txt", "café \n", UTF_8));

        assertThat(run.err()).contains("the space at the start or end");
        assertThat(run.done()).doesNotContain(KnownKeys.ADDRESS_WITH_CAFE);
    }

    @ParameterizedTest
    @CsvSource({"argon2.txt," + ADDRESS, "bcrypt.txt," + ADDRESS, "ethers-scrypt.json," + KnownKeys.ZERO_LED_ADDRESS})
    void keyFileIsImportedUnderItsOwnPassword(String name, String address) {
        environment.put("CAUCUS_FILE_PASSWORD", KnownKeys.FILE_PASSWORD);

        assertThat(caucus("key import chair --yes --json --file %s", KnownKeys.file("foreign/" + name))
                        .json()
                        .path("address")
                        .asText())
                .isEqualTo(address);
    }

    @Test
    void scriptThatGivesOnePasswordUsesItForTheFileToo() {
        environment.put("CAUCUS_PASSWORD", KnownKeys.FILE_PASSWORD);

        assertThat(caucus("key import chair --yes --file %s", KnownKeys.file("foreign/ethers-scrypt.json"))
                        .done())
                .contains(KnownKeys.ZERO_LED_ADDRESS);
    }

    @Test
    void wrongPasswordDamageAndUnknownFormatReadDifferently() throws IOException {
        Path sound = KnownKeys.file("foreign/ethers-scrypt.json");
        Path cut = file("cut.json", Files.readString(sound).substring(0, 99), UTF_8);

        assertThat(caucus("key import chair --file %s", sound).refused()).contains("The password is wrong");
        assertThat(caucus("key import chair --file %s", cut).refused()).contains("is damaged");
        assertThat(caucus("key import chair --file %s", file("other.json", "{}", UTF_8))
                        .refused())
                .contains("unknown format");
    }

    @Test
    void wrongInputIsExplainedWithoutBeingRepeated() {
        assertThat(pipe("", "key import chair -y").refused()).contains("Standard input is empty");
        assertThat(pipe(PHRASE + " abandon", "key import chair -y").refused()).contains("this one has 13");
        assertThat(pipe(KnownKeys.HEX + "0", "key import chair -y").refused()).contains("64 hexadecimal");
        assertThat(pipe(KnownKeys.HEX, "key import chair -y --hd-path m/0").refused())
                .contains("only with a recovery phrase");
    }

    @Test
    void firstPasswordIsTypedTwice() {
        environment.remove("CAUCUS_PASSWORD");
        assertThat(pipe(PHRASE, "key import chair -y").refused()).contains("--password-file", "CAUCUS_PASSWORD");

        userTypes(TestHome.PASSWORD, "a slip of the hand");
        assertThat(pipe(PHRASE, "key import chair -y").refused()).contains("The two passwords differ");

        userTypes(TestHome.PASSWORD, TestHome.PASSWORD);
        assertThat(pipe(PHRASE, "key import chair -y").done()).contains("Saved chair");
    }

    @Test
    void changedPasswordComesFromAFileWhichBeatsTheEnvironment() throws IOException {
        pipe(PHRASE, "key import chair -y").done();
        Path replacement = file("password.txt", KnownKeys.FILE_PASSWORD + "\n", UTF_8);

        caucus("key password --new-password-file %s", replacement).done();

        assertThat(caucus("key remove chair -y").refused()).contains("The password is wrong for the keystore");
        caucus("key remove chair -y --password-file %s", replacement).done();
        assertThat(keyNames()).isEmpty();
    }

    @Test
    void newPasswordIsNotAskedForAfterAWrongOldOne() {
        pipe(PHRASE, "key import chair -y").done();
        environment.put("CAUCUS_PASSWORD", "another password");

        assertThat(caucus("key password").refused())
                .contains("The password is wrong")
                .doesNotContain("New password");
    }

    @Test
    void backupBringsBackKeysAndWatchedAddressesAfterDamage() throws IOException {
        Path backup = folder.resolve("backup.json");
        pipe(PHRASE, "key import chair -y").done();
        caucus("key watch observer %s", KnownKeys.WEB3_ADDRESS).done();
        caucus("key backup %s", backup).done();
        assertThat(caucus("key backup %s", backup).refused()).contains("Replace");

        file("home/keystore.json", "", UTF_8);
        assertThat(caucus("key list").refused()).contains("is damaged", "Restore it from a backup");

        assertThat(caucus("key restore %s", backup).done()).contains("keystore.json.damaged-1");
        assertThat(keyNames()).containsExactly("chair", "observer");
    }

    private static List<String> phraseIn(String screen) {
        return screen.lines()
                .map(line -> List.of(line.strip().split(" ")))
                .filter(words -> words.size() == 24)
                .findFirst()
                .orElseThrow();
    }
}
