package org.caucus.wallet.keyring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.keys.KeyException.Reason.DAMAGED;
import static org.caucus.keys.KeyException.Reason.INVALID;
import static org.caucus.keys.KeyException.Reason.LOCKED;
import static org.caucus.keys.KeyException.Reason.UNKNOWN_FORMAT;
import static org.caucus.keys.KeyException.Reason.WRONG_PASSWORD;
import static org.caucus.keys.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.Secret;
import org.caucus.keys.store.Keystore;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyringTest {
    private static final Secret PASSWORD = Secret.of(TestHome.PASSWORD);
    private static final Secret OTHER_PASSWORD = Secret.of("another password");

    @TempDir
    Path folder;

    private TestHome home;
    private Keyring keyring;
    private Identity chair;
    private Path backup;
    private Path keystore;

    @BeforeEach
    void backUpOneKey() {
        home = new TestHome(folder.resolve("home"));
        keyring = home.caucus().keyring();
        chair = home.key("chair");
        keystore = home.caucus().home().keystore();
        backup = folder.resolve("backup.json");
        keyring.backUp(backup);
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void fiveIdleMinutesLockTheKeysForGood() {
        home.clock().advance(Duration.ofSeconds(299));
        assertThat(keyring.isUnlocked()).isTrue();

        home.clock().advance(Duration.ofSeconds(1));
        keyring.touch();

        assertThat(keyring.isUnlocked()).isFalse();
        assertRefused(LOCKED, () -> keyring.backUp(backup));
    }

    @Test
    void activityPutsOffTheLock() {
        home.clock().advance(Duration.ofMinutes(4));
        keyring.touch();
        home.clock().advance(Duration.ofMinutes(4));

        assertThat(keyring.isUnlocked()).isTrue();
    }

    @Test
    void chosenIdleTimeOutlastsARestart() {
        keyring.lockAfter(Duration.ofMinutes(30));
        home.restart();
        Keyring reopened = home.caucus().keyring();
        reopened.unlock(PASSWORD);

        home.clock().advance(Duration.ofMinutes(29));
        assertThat(reopened.isUnlocked()).isTrue();

        home.clock().advance(Duration.ofMinutes(1));
        assertThat(reopened.isUnlocked()).isFalse();
    }

    @Test
    void passwordChangedByAnotherProcessLocksThisOne() {
        new Keystore(keystore, TestHome.CHEAP).changePassword(PASSWORD, OTHER_PASSWORD);

        assertRefused(LOCKED, () -> keyring.remove(chair)).contains("password has changed");
        assertThat(keyring.isUnlocked()).isFalse();
    }

    @Test
    void restoreIntoAnEmptyHomeTakesTheBackupsPassword() {
        try (TestHome empty = new TestHome(folder.resolve("empty"))) {
            Keyring other = empty.caucus().keyring();

            assertThat(other.restoreNeedsPassword()).isFalse();
            assertThat(other.restore(backup, PASSWORD).summary()).isEqualTo("Restored chair.");
            assertThat(empty.session().identities()).containsExactly(chair);
            assertRefused(WRONG_PASSWORD, () -> other.unlock(OTHER_PASSWORD));
        }
    }

    @Test
    void restoreIntoAFullKeystoreReplacesNothing() {
        keyring.remove(chair);
        keyring.add("chair", KnownKeys.key(KnownKeys.HEX));
        keyring.changePassword(PASSWORD, OTHER_PASSWORD);
        assertThat(keyring.restoreNeedsPassword()).isTrue();
        keyring.unlock(OTHER_PASSWORD);

        assertThat(keyring.restore(backup, PASSWORD).names()).containsExactly("chair-2");
        assertThat(keyring.restore(backup, PASSWORD).names()).isEmpty();

        keyring.unlock(OTHER_PASSWORD);
        assertThat(home.session().identity("chair").address()).hasToString(KnownKeys.ADDRESS);
        assertThat(home.session().identity("chair-2").address()).isEqualTo(chair.address());
    }

    @Test
    void restoreKeepsADamagedKeystoreAside() throws IOException {
        Files.writeString(keystore, "{\"format\": \"caucus-keys");
        assertRefused(DAMAGED, () -> keyring.unlock(PASSWORD)).endsWith("Restore it from a backup.");

        Keyring.Restored restored = keyring.restore(backup, PASSWORD);

        assertThat(restored.setAside().orElseThrow()).hasContent("{\"format\": \"caucus-keys");
        assertThat(home.session().identities()).containsExactly(chair);
    }

    @Test
    void wrongPasswordOfTheBackupLeavesADamagedKeystoreInPlace() throws IOException {
        Files.writeString(keystore, "{");

        assertRefused(WRONG_PASSWORD, () -> keyring.restore(backup, OTHER_PASSWORD));
        assertThat(keystore).hasContent("{");
    }

    @Test
    void restoreNeverDisplacesTheKeystoreOfANewerCaucus() throws IOException {
        String newer = "{\"format\": \"caucus-keystore\", \"version\": 2}";
        Files.writeString(keystore, newer);

        assertRefused(UNKNOWN_FORMAT, () -> keyring.restore(backup, PASSWORD));
        assertThat(keystore).hasContent(newer);
    }

    @Test
    void watchingNeedsNoPasswordAndShowsOnlyOnTheAddressesChain() {
        keyring.lock();
        keyring.watch("observer", Address.parse(KnownKeys.ADDRESS));
        keyring.watch("abroad", Address.parse("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7"));

        assertThat(home.session().identities())
                .extracting(Identity::name, Identity::canSign)
                .containsExactly(tuple("chair", true), tuple("observer", false));
    }

    @Test
    void namesOfSampleKeysAreReserved() {
        assertRefused(INVALID, () -> keyring.checkName("Sample-Chair")).contains("sample key");
    }

    @Test
    void unknownNameIsRepeatedButASecretIsNot() {
        assertThatThrownBy(() -> home.session().identity("chiar"))
                .hasMessage("There is no key named chiar. There are: chair.");
        assertThatThrownBy(() -> home.session().identity(KnownKeys.HEX))
                .hasMessage("No key has that name or address. There are: chair.");
    }
}
