package org.caucus.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.caucus.cosmos.Coin;
import org.caucus.faults.Disk;
import org.caucus.faults.OwnMounts;
import org.caucus.keys.Secret;
import org.caucus.keys.store.Backup;
import org.caucus.testing.TestHome;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** The window on a home that is damaged, full or read-only. */
class FaultsWindowTest {

    @TempDir
    private Path folder;

    private TestHome home;
    private Identity chair;

    @AfterEach
    void closeHome() {
        Optional.ofNullable(home).ifPresent(TestHome::close);
    }

    @Test
    void damagedSandboxOpensOnTheKeysAndStartsAnewOnceItIsMovedAway() throws IOException, TimeoutException {
        furnish();
        Files.writeString(chain(), "Not a database. ".repeat(100));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees(".trouble", chain() + " is damaged. Move its folder away");
            keysAreWithinReach(user, "damaged-sandbox");

            Files.move(chain().getParent(), folder.resolve("moved away"));
            user.click("#retry");
            user.sees("Open the sample DAO");
            user.seesNo(".trouble");
        }
    }

    @Test
    void damagedFilesAreNamedUntilTheyAreMovedAway() throws IOException, TimeoutException {
        furnish();
        List<Path> files = List.of(
                folder.resolve("home/preferences.json"),
                folder.resolve("home/abstract-accounts.json"),
                chain().resolveSibling("transactions.json"));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "1,000 CAU");
            for (Path file : files) {
                Files.writeString(file, "{");
            }
            files.forEach(file -> user.sees(".trouble", file + " is damaged"));
            user.click("#retry");
            user.sees("#balances", "1,000 CAU");
            user.click("#keys");
            keysAreWithinReach(user, "damaged-files");

            for (Path file : files) {
                Files.delete(file);
            }
            WaitForAsyncUtils.waitFor(1, TimeUnit.MINUTES, () -> !user.shows(".trouble"));
        }
    }

    @Test
    @ExtendWith(OwnMounts.class)
    void readOnlyOrFullDiskIsNamedAndLeavesTheKeysWithinReach() throws IOException, TimeoutException {
        try (Disk disk = Disk.at(folder.resolve("home"))) {
            furnish();
            disk.makeReadOnly();
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.sees(".trouble", chain() + " cannot be written because the disk is read-only");
                keysAreWithinReach(user, "read-only-home");

                disk.makeWritable();
                disk.fill();
                user.click("#retry");
                user.sees(".trouble", chain() + " cannot be written because the disk is full");

                disk.free();
                user.click("#retry");
                user.sees("#balances", "1,000 CAU");

                disk.fill();
                home.clock().advance(Duration.ofMinutes(10));
                user.sees(chain() + " cannot be written because the disk is full");
                user.photograph("full-disk");
                user.click("#keys");
                keysAreWithinReach(user, "full-disk-keys");
            }
        }
    }

    /** Leaves the keys locked and the sandbox closed, and a request for the chair's signature beside the home. */
    private void furnish() {
        home = new TestHome(folder.resolve("home"));
        chair = home.fundedKey("chair");
        home.account("Treasury", TestHome.votesNeeded(1), chair);
        home.session()
                .requests()
                .export(
                        home.session().funds().send(chair, chair.address(), Coin.of(7, "ucau")),
                        folder.resolve("request.json"));
        home.restart();
    }

    private Path chain() {
        return folder.resolve("home/networks/sandbox/chain.db");
    }

    private void keysAreWithinReach(WindowDriver user, String picture) throws IOException {
        Path backup = folder.resolve(picture + "-backup.json");
        Path signed = folder.resolve(picture + "-signed.json");
        user.sees(chair.address().toString());
        user.photograph(picture);
        user.willPick(backup);
        user.click("#back-up");
        user.fill("#password", TestHome.PASSWORD);
        user.press(KeyCode.ENTER);
        user.sees("The backup is saved");
        Backup.open(backup, Secret.of(TestHome.PASSWORD)).close();

        user.drop(folder.resolve("request.json"));
        user.click("#review-request");
        user.willPick(signed);
        user.sign();
        user.sees("Take " + signed.getFileName());
        user.photograph(picture + "-signed");
        CaucusFile.read(signed, SignedTransaction.class).verify();
    }
}
