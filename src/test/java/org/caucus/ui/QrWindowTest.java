package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.qr.ImageWriting;
import org.caucus.wallet.qr.Speed;
import org.caucus.wallet.qr.Transfer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two homes whose windows share a screen, as a camera app would make them. Nothing but pixels passes between them. */
class QrWindowTest {

    private static final Address RECIPIENT = Address.of("caucus", Bytes.fromHex("42".repeat(20)));

    /** Where a window leaves the other's code in view. */
    private static final int BESIDE = 890;

    @TempDir
    Path folder;

    private TestHome online;
    private TestHome offline;
    private Account account;

    @BeforeEach
    void setUpTheHomes() {
        online = new TestHome(folder.resolve("online"));
        offline = new TestHome(folder.resolve("offline"));
        Identity chair = offline.key("chair");
        Identity clerk = online.fundedKey("clerk");
        online.caucus().keyring().watch(chair.name(), chair.address());
        online.session().sandbox().faucet(chair.address());
        account = online.account("Treasury", TestHome.votesNeeded(2), clerk, chair);
        online.session().sandbox().faucet(account.wallet());
        online.proposePayment(account, clerk, RECIPIENT, "120.5CAU");
        offline.restart();
    }

    @AfterEach
    void closeTheHomes() {
        online.close();
        offline.close();
    }

    @Test
    void voteIsExportedSignedAndSentByReadingTheScreenAlone() throws TimeoutException {
        try (WindowDriver member = new WindowDriver(online.caucus())) {
            member.resize(1024, 700);
            member.click("#tab-proposals");
            member.choose("#actor", "chair");
            member.click("#vote-yes");
            member.readsToTheEnd();
            member.photograph("qr-export");
            member.click("#export-code");
            member.sees("Show this to the machine that has the key");
            member.click("#density-medium");
            member.photograph("qr-request");

            try (WindowDriver signer = new WindowDriver(offline.caucus())) {
                signer.resize(1024, 700);
                signer.moveTo(BESIDE, 0);
                signer.click("#files");
                readScreen(signer);
                signer.sees("Signing request");
                signer.photograph("qr-opened");
                signer.click("#review-request");
                signer.sees("#signing", "Send 120.5 CAU (120500000ucau) to " + RECIPIENT);
                signer.fill("#password", TestHome.PASSWORD);
                signer.readsToTheEnd();
                signer.photograph("qr-sign");
                signer.click("#sign-to-code");
                signer.sees("any machine that is online");
                signer.click("#density-high");
                signer.photograph("qr-signed");

                signer.moveTo(0, 0);
                member.moveTo(BESIDE, 0);
                member.click("#close-code");
                readScreen(member);
                member.sees("#verdict", "Ready to send");
            }
            member.click("#send-all");
            member.sees("#verdict", "Confirmed");
        }
        assertThat(online.session().proposals().find(account, Uint64.ONE).status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void imagesAddUpOverSeveralTriesAndBadOnesLoseNothing() throws TimeoutException, IOException {
        Path frames = folder.resolve("frames");
        ImageWriting.toFolder(Transfer.of(payment()).frames(Density.LOW), frames);
        try (WindowDriver user = new WindowDriver(offline.caucus())) {
            user.click("#files");
            user.click("#read-code");
            user.click("#read-screen");
            user.sees("Watching the screen");
            user.click("#read-screen");
            user.sees("#read-screen", "Read the screen");

            user.willPick(frames.resolve("frame-0001.png"), frames.resolve("frame-0002.png"));
            user.click("#read-images");
            user.sees("#code-progress", "2 of ");
            user.sees("Add more frames");
            user.photograph("qr-reading");

            user.willPick(Files.writeString(folder.resolve("notes.png"), "Bring the camera"));
            user.click("#read-images");
            user.sees("notes.png is not a PNG, JPEG or GIF image");

            try (Stream<Path> all = Files.list(frames)) {
                user.willPick(all.sorted().skip(2).toArray(Path[]::new));
            }
            user.click("#read-images");
            user.sees("Signing request");
        }
    }

    @Test
    void droppedGifOpensAsItsFileWhichCanBeShownAgainAndSaved() throws TimeoutException {
        SigningRequest request = payment();
        Path gif = folder.resolve("request.gif");
        Path saved = folder.resolve("saved.json");
        ImageWriting.toGif(Transfer.of(request).frames(Density.MEDIUM), Speed.USUAL, gif);
        try (WindowDriver user = new WindowDriver(offline.caucus())) {
            user.sees("Welcome to Caucus");
            user.drop(gif);
            user.sees("QR code in request.gif");
            user.click("#show-code");
            user.click("#density-high");
            user.sees("#code-length", "1 part");
            user.tabTo("code-speed");
            user.press(KeyCode.LEFT, KeyCode.LEFT);
            user.sees("4 frames a second");
            assertThat(ImageReading.fileIn(List.of(user.screenshot(folder.resolve("shot.png")))))
                    .isEqualTo(request);

            user.willPick(saved);
            user.click("#save-code");
            user.sees("Saved as saved.json");
            user.press(KeyCode.ESCAPE);
            assertThat(user.shows("#qr-code")).isFalse();
        }
        assertThat(CaucusFile.read(saved)).isEqualTo(request);
    }

    private SigningRequest payment() {
        Session session = online.session();
        return session.requests()
                .export(session.funds().send(session.identity("chair"), RECIPIENT, Coin.of(5, "ucau")), request -> {})
                .request();
    }

    private static void readScreen(WindowDriver user) {
        user.click("#read-code");
        user.click("#read-screen");
    }
}
