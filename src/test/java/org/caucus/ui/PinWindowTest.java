package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.testing.RecordedProofs.TRUST;
import static org.caucus.testing.RecordedProofs.VOTE;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.caucus.testing.RecordedProofs;
import org.caucus.testing.TestHome;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The offline machine's window, on a real node's files. */
class PinWindowTest {

    @TempDir
    Path folder;

    @AutoClose
    private TestHome home;

    @BeforeEach
    void prepare() {
        home = new TestHome(folder.resolve("home"));
        home.key("treasurer");
        home.clock().set(RecordedProofs.soonAfter());
    }

    @Test
    void networkIsPinnedFromARequestWhichIsThenVerifiedAndSigned() throws TimeoutException {
        Path signed = folder.resolve("signed.json");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#files");
            user.drop(VOTE);
            user.sees("#proof", "unverified: compare the fingerprint");
            assertThat(user.shows("#play-money")).isFalse();
            user.photograph("proof-unverified");
            user.click("#offer-pin");
            user.sees("#offer", "Validators hash");
            assertThat(user.isDisabled("#pin")).isTrue();
            user.click("#compared");
            user.photograph("proof-pin");
            user.click("#pin");

            user.sees("#proof", "Verified against 1 of 3 validators");
            user.click("#review-request");
            user.sees("#verified", "read from the storage of");
            user.photograph("proof-verified");
            user.willPick(signed);
            user.sign();
            user.sees("Signed.");
        }
        assertThat(CaucusFile.read(signed, SignedTransaction.class).request()).isEqualTo(RecordedProofs.request(VOTE));
    }

    @Test
    void pinFromATrustFileStopsADisguisedProposalUntilItIsRemoved() throws TimeoutException {
        Path forged = folder.resolve("forged.json");
        Path bare = folder.resolve("bare.json");
        RecordedProofs.disguised()
                .with(RecordedProofs.request(VOTE).evidence().orElseThrow())
                .write(forged);
        RecordedProofs.disguised().write(bare);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#files");
            user.drop(TRUST);
            user.click("#offer-pin");
            user.fill("#trusting-period", "30d");
            user.click("#compared");
            user.click("#pin");
            user.sees("shorter than the chain's unbonding time");
            user.fill("#trusting-period", "10d");
            user.click("#pin");
            user.sees("#pins", "Trusted until");
            user.photograph("proof-pins");

            user.drop(forged);
            user.sees("#proof", "The proof fails");
            assertThat(user.shows("#review-request")).isFalse();
            user.photograph("proof-invalid");
            user.drop(bare);
            user.click("#review-request");
            user.sees("#risks", "Severe risk: No proof");
            user.photograph("proof-missing");
            user.press(KeyCode.ESCAPE);

            user.click("#show-pins");
            user.click("#unpin");
            user.click("#confirm");
            user.sees("No network is pinned");
        }
    }
}
