package org.caucus.keys.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.keys.KeyException.Reason.INVALID;
import static org.caucus.keys.KeyException.Reason.LOCKED;
import static org.caucus.keys.KeyException.Reason.WRONG_PASSWORD;
import static org.caucus.keys.KnownKeys.FILE_PASSWORD;
import static org.caucus.keys.KnownKeys.HEX;
import static org.caucus.keys.KnownKeys.ZERO_LED_HEX;
import static org.caucus.keys.KnownKeys.hexOf;
import static org.caucus.keys.KnownKeys.key;
import static org.caucus.keys.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.DiskException;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeystoreTest {
    private static final Secret PASSWORD = Secret.of(FILE_PASSWORD);
    private static final Secret OTHER_PASSWORD = Secret.of("another horse");

    @TempDir
    Path folder;

    private Path file;
    private Keystore keystore;
    private MasterKey master;

    @BeforeEach
    void addOneKey() {
        file = folder.resolve("home/keystore.json");
        keystore = new Keystore(file, TestHome.CHEAP);
        master = keystore.unlock(PASSWORD);
        keystore.add("chair", key(HEX), master);
    }

    @Test
    void keystoreOfVersionOneStillOpens() {
        Keystore old = new Keystore(KnownKeys.file("store/keystore-v1.json"), TestHome.CHEAP);
        MasterKey unlocked = old.unlock(PASSWORD);

        assertThat(old.entries())
                .extracting(
                        KeyEntry::name,
                        entry -> entry.addressOn("caucus").orElseThrow().toString())
                .containsExactly(
                        tuple("chair", KnownKeys.ADDRESS),
                        tuple("treasurer", KnownKeys.ZERO_LED_ADDRESS),
                        tuple("observer", KnownKeys.WEB3_ADDRESS));
        assertThat(hexOf(old.open("treasurer", unlocked))).isEqualTo(ZERO_LED_HEX);
    }

    @Test
    void backupOfVersionOneStillRestores() {
        try (Backup backup = Backup.open(KnownKeys.file("store/backup-v1.json"), PASSWORD)) {
            assertThat(keystore.restore(backup, master)).containsExactly("treasurer", "observer");
        }
        assertThat(hexOf(keystore.open("treasurer", master))).isEqualTo(ZERO_LED_HEX);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everyFileIsForItsOwnerAlone() throws IOException {
        keystore.backUp(file.resolveSibling("backup.json"), master);

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
                .isEqualTo("rwx------");
        try (Stream<Path> files = Files.list(file.getParent())) {
            assertThat(files)
                    .hasSize(3)
                    .allSatisfy(each -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
                            .isEqualTo("rw-------"));
        }
    }

    @Test
    void filesHoldNoSecretAndABackupNotEvenAName() {
        Path backup = folder.resolve("backup.json");
        keystore.backUp(backup, master);
        String base64 = Base64.getEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(HEX));

        assertThat(file).content(UTF_8).contains("chair").doesNotContainIgnoringCase(HEX, base64, "horse");
        assertThat(backup).content(UTF_8).doesNotContainIgnoringCase(HEX, base64, "horse", "chair");
    }

    @Test
    void passwordOpensInEitherNormalForm() {
        assertThat(hexOf(keystore.open("CHAIR", keystore.unlock(Secret.of("correct horse e\u0301")))))
                .isEqualTo(HEX);
    }

    @Test
    void shortPasswordIsNotSet() {
        Keystore fresh = new Keystore(folder.resolve("fresh.json"), TestHome.CHEAP);

        assertRefused(INVALID, () -> fresh.unlock(Secret.of("1234567"))).contains("at least 8");
        assertRefused(INVALID, () -> keystore.changePassword(PASSWORD, Secret.of("1234567")))
                .contains("at least 8");
        assertThat(fresh.hasPassword()).isFalse();
    }

    @Test
    void changedPasswordOpensTheSameKeysAndShutsOutTheOldOne() {
        keystore.changePassword(PASSWORD, OTHER_PASSWORD);

        assertThat(hexOf(keystore.open("chair", keystore.unlock(OTHER_PASSWORD))))
                .isEqualTo(HEX);
        assertRefused(WRONG_PASSWORD, () -> keystore.unlock(PASSWORD));
        assertRefused(LOCKED, () -> keystore.add("treasurer", key(ZERO_LED_HEX), master));
    }

    @Test
    void wrongPasswordChangesNothing() throws IOException {
        byte[] before = Files.readAllBytes(file);

        assertRefused(WRONG_PASSWORD, () -> keystore.changePassword(OTHER_PASSWORD, OTHER_PASSWORD));
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void wipedMasterKeySealsNothing() {
        master.close();

        assertRefused(LOCKED, () -> keystore.add("treasurer", key(ZERO_LED_HEX), master));
    }

    @Test
    void nameKeyAndAddressAreEachKeptOnce() {
        assertRefused(INVALID, () -> keystore.add("Chair", key(ZERO_LED_HEX), master))
                .contains("named chair already");
        assertRefused(INVALID, () -> keystore.add("twin", key(HEX), master)).contains("already, as chair");
        assertRefused(INVALID, () -> keystore.watch("twin", Address.parse(KnownKeys.ADDRESS)))
                .contains("already, as chair");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " chair", "chair ", "-chair", "a:b", "a\u202eb", KnownKeys.ADDRESS})
    void nameThatCouldMisleadIsRefused(String name) {
        assertRefused(INVALID, () -> keystore.checkNameIsFree(name)).contains("1 to 40");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tre\u0301sorier", "कोषाध्यक्ष", "会計 2"})
    void nameMayBeInAnyScript(String name) {
        keystore.add(name, key(ZERO_LED_HEX), master);

        assertThat(hexOf(keystore.open(name, master))).isEqualTo(ZERO_LED_HEX);
    }

    @Test
    void onlyThePasswordRemovesAKey() {
        keystore.stopWatching("chair");
        assertThat(keystore.entries()).hasSize(1);

        keystore.remove("chair", master);
        assertThat(keystore.entries()).isEmpty();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void backupCannotReplaceTheKeystoreEvenThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getParent());

        assertRefused(INVALID, () -> keystore.backUp(link.resolve("keystore.json"), master))
                .contains("keystore itself");
    }

    @Test
    void failedWriteLeavesNoDraftBehind() {
        assertThatThrownBy(() -> keystore.backUp(file.getParent(), master)).isInstanceOf(DiskException.class);
        assertThat(folder.toFile().list()).containsExactly("home");
    }

    @Test
    void writersWhoStartAtOnceOnANewKeystoreLoseNoKey() throws Exception {
        Path shared = folder.resolve("shared/keystore.json");
        int writers = 8;
        CyclicBarrier start = new CyclicBarrier(writers);
        List<Callable<Integer>> work = IntStream.rangeClosed(1, writers)
                .<Callable<Integer>>mapToObj(number -> () -> {
                    Keystore own = new Keystore(shared, TestHome.CHEAP);
                    start.await();
                    own.add("member " + number, key("%064x".formatted(number)), own.unlock(PASSWORD));
                    return number;
                })
                .toList();

        ExecutorService threads = Executors.newFixedThreadPool(writers);
        List<Future<Integer>> results = threads.invokeAll(work);
        threads.shutdown();

        Keystore after = new Keystore(shared, TestHome.CHEAP);
        for (Future<Integer> result : results) {
            assertThat(hexOf(after.open("member " + result.get(), after.unlock(PASSWORD))))
                    .isEqualTo("%064x".formatted(result.get()));
        }
    }
}
