package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.keys.disk.DiskException;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.SentTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Commands on disks that are really full, or really read-only. */
@ExtendWith(OwnMounts.class)
class DiskTest extends TroubledHome {

    private enum Told {
        NOT_MADE,
        MAY_BE_OFFERED_AGAIN,
        MADE_THOUGH_NOT_RECORDED,
        MADE
    }

    private static final String FULL = "the disk is full. Free some space";
    private static final String READ_ONLY = "the disk is read-only. Make it writable";

    @Test
    void fullOrReadOnlyHomeChangesNothingAndLeavesTheKeysWithinReach() throws IOException {
        try (Disk disk = Disk.at(home())) {
            furnish();
            Map<Path, String> before = contentOf(home());

            disk.makeReadOnly();
            writesAreRefused(READ_ONLY);
            keysCanBeSaved();
            keysSignOffline();
            assertThat(caucus("faucet chair --home %s", home().resolve("new")).refused())
                    .contains(home().resolve("new").toString(), READ_ONLY);
            disk.makeWritable();

            disk.fill();
            writesAreRefused(FULL);
            keysCanBeSaved();
            keysSignOffline();
            disk.free();

            assertThat(contentOf(home())).isEqualTo(before);
            workGoesOn();
        }
    }

    @Test
    void exportToAFullOrReadOnlyDiskLeavesWhatWasThere() throws IOException {
        furnish();
        try (Disk stick = Disk.at(folder.resolve("stick"))) {
            Files.writeString(stick.folder().resolve("old"), "What was there");
            Map<Path, String> before = contentOf(stick.folder());

            stick.makeReadOnly();
            exportsAreRefused(stick.folder().resolve("old"), READ_ONLY);
            stick.makeWritable();
            stick.fill();
            exportsAreRefused(stick.folder().resolve("old"), FULL);
            exportsAreRefused(stick.folder().resolve("new"), FULL);
            stick.fillBut(2);
            for (Path frames : List.of(stick.folder(), stick.folder().resolve("frames"))) {
                assertThat(caucus("qr write %s --out %s --density low", request(), frames)
                                .refused())
                        .contains(frames.toString(), FULL);
            }

            assertThat(contentOf(stick.folder())).isEqualTo(before);
            assertThat(stick.folder().toFile().list()).containsOnly("old", "ballast");
            assertThat(caucus("request list --json").json()).hasSize(1);
        }
    }

    /** With a page more each time, the disk runs out at each of a payment's writes in turn. */
    @Test
    void paymentOnADiskThatFillsUpIsNeverCalledAFailureIfItIsMade() throws IOException {
        try (Disk disk = Disk.at(home());
                TestHome home = new TestHome(home())) {
            Identity payer = home.fundedKey("payer");
            Session session = home.session();
            Outbox outbox = session.transactions().outbox();
            Address payee = Office.addressOf("payee");
            List<Told> told = new ArrayList<>();
            for (int pages = 0; pages < 30; pages++) {
                PreparedTx<Coin> payment = session.funds().send(payer, payee, Coin.of(1, "ucau"));
                disk.fillBut(pages);
                told.add(pay(home, payment));
                disk.free();
                // Long enough for one that is still under way to be offered again.
                session.sandbox().advanceClock(Duration.ofMinutes(2));
                outbox.settle();
                outbox.settle();

                assertThat(outbox.recorded()).noneMatch(SentTx::isUnderWay);
                assertThat(session.funds().balances(payee).amountOf("ucau"))
                        .as("payments made, after being told %s", told)
                        .isEqualTo(told.size() - Collections.frequency(told, Told.NOT_MADE));
            }
            assertThat(told).contains(Told.values());
        }
    }

    /** It needs a process that has not loaded SQLite yet, which each of these tests has. */
    @Test
    void fullTemporaryFolderIsNamedAndLeavesTheKeysWithinReach() throws IOException {
        try (Disk temporary = Disk.at(folder.resolve("temporary"))) {
            temporary.fill();
            System.setProperty("java.io.tmpdir", temporary.folder().toString());

            assertThat(caucus("clock show").refused()).contains(temporary.folder() + ". Free some space there");
            caucus("key add chair --yes").done();
            assertThat(keyNames()).containsExactly("chair");
            caucus("key backup %s", folder.resolve("backup.json")).done();
        }
    }

    private Told pay(TestHome home, PreparedTx<Coin> payment) {
        try {
            home.submit(payment);
            return home.session().transactions().outbox().recorded().get(0).isUnderWay()
                    ? Told.MADE_THOUGH_NOT_RECORDED
                    : Told.MADE;
        } catch (Refusal | DiskException refused) {
            String message = Problem.of(refused).message();
            assertThat(message).contains(home().toString(), FULL);
            return message.contains("Do not make it again") ? Told.MAY_BE_OFFERED_AGAIN : Told.NOT_MADE;
        }
    }

    private void writesAreRefused(String cause) {
        for (String line : List.of("balance chair", "send chair 1CAU --from chair --yes", "faucet chair")) {
            assertThat(caucus(line).refused()).contains(chain().toString(), cause);
        }
        environment.put("CAUCUS_NEW_PASSWORD", "another long password");
        for (String line : List.of("key add third --yes", "key remove chair --yes", "key password")) {
            assertThat(caucus(line).refused())
                    .contains("Error: Cannot write " + home().resolve("keystore.json") + ": " + cause);
        }
        assertThat(caucus("settings --theme dark").refused()).contains("preferences.json: " + cause);
    }

    private void exportsAreRefused(Path file, String cause) {
        for (String line : List.of(
                "proposal export Treasury 1 %s",
                "send chair 1CAU --from chair --export %s",
                "history Treasury --csv %s",
                "contact export %s",
                "key backup %s")) {
            assertThat(caucus(line + " --yes", file).refused()).contains("Cannot write " + file + ": " + cause);
        }
        assertThat(caucus("sign %s --out %s --yes", request(), file).refused()).contains(file + ": " + cause);
    }
}
