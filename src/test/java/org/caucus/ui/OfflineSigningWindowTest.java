package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.Secret;
import org.caucus.protocol.membership.Member;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three homes, of which only the first has the chain and only the others have a key. Nothing but files passes between them. */
class OfflineSigningWindowTest {

    private static final Address RECIPIENT = Address.of("caucus", Bytes.fromHex("42".repeat(20)));
    private static final String TITLE = "R&D <Q3> \"é\" 日本";

    @TempDir
    Path folder;

    private TestHome online;
    private TestHome chairs;
    private TestHome treasurers;
    private Account account;

    @BeforeEach
    void setUpTheHomes() {
        online = new TestHome(folder.resolve("online"));
        chairs = new TestHome(folder.resolve("chair"));
        treasurers = new TestHome(folder.resolve("treasurer"));
        List<Member> members = new ArrayList<>();
        for (Identity key : List.of(chairs.key("chair"), treasurers.key("treasurer"))) {
            online.caucus().keyring().watch(key.name(), key.address());
            online.session().sandbox().faucet(key.address());
            members.add(new Member(key.address(), Uint64.ONE));
        }
        Session session = online.session();
        AccountPlan plan =
                AccountPlan.of(session.network(), "Treasury", new Constitution(members, TestHome.votesNeeded(2)));
        session.inbox().send(List.of(signedByChair(session.accounts().create(plan, session.identity("chair")))));
        account = session.accounts().book().find("Treasury");
        session.sandbox().faucet(account.wallet());
        chairs.restart();
        treasurers.restart();
    }

    @AfterEach
    void closeTheHomes() {
        Stream.of(online, chairs, treasurers).forEach(TestHome::close);
    }

    @Test
    void paymentGoesFromDraftToExecutedByFilesAlone() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(online.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", TITLE);
            user.fill("#recipient", RECIPIENT.toString());
            user.fill("#amount", "120.5");
            user.choose("#proposer", "chair");
            user.click("#review");
            user.sees("#effects", "879.5 CAU");
            user.photograph("review-export");
            export(user, "propose");
        }
        signOffline(chairs, "propose", "Propose \"" + TITLE + "\"");

        String fingerprint;
        try (WindowDriver user = new WindowDriver(online.caucus())) {
            send(user, "propose");
            openProposal(user);
            fingerprint = user.texts("#fingerprint").get(0);
            user.sees("#effects", "879.5 CAU");
            user.photograph("proposal-from-file");
            user.choose("#actor", "treasurer");
            user.click("#vote-yes");
            export(user, "vote");
        }
        signOffline(treasurers, "vote", fingerprint, TITLE, "decides the proposal", "Only the file's word");

        try (WindowDriver user = new WindowDriver(online.caucus())) {
            send(user, "vote");
            user.click("#account");
            user.sees("has passed and was never executed");
            openProposal(user);
            user.choose("#actor", "chair");
            user.click("#execute");
            export(user, "execute");
        }
        signOffline(chairs, "execute", fingerprint);

        try (WindowDriver user = new WindowDriver(online.caucus())) {
            send(user, "execute");
            openProposal(user);
            user.sees("#status", "Executed");
        }
        assertThat(online.session().funds().balances(RECIPIENT)).isEqualTo(Coins.of(Coin.of(120_500_000, "ucau")));
        assertThat(online.session()
                        .proposals()
                        .find(account, Uint64.ONE)
                        .stored()
                        .title())
                .isEqualTo(TITLE);
    }

    @Test
    void severalFilesDroppedAtOnceAreSentInOrderAndAStaleOneOffersAFreshRequest() throws TimeoutException, IOException {
        Session session = online.session();
        Identity chair = session.identity("chair");
        SignedTransaction stale = signedByChair(session.funds().send(chair, RECIPIENT, Coin.of(100, "ucau")));
        session.requests().book().discard(chair.address(), 1);
        session.inbox().send(List.of(signedByChair(session.funds().send(chair, RECIPIENT, Coin.of(1, "ucau")))));
        signedByChair(session.funds().send(chair, RECIPIENT, Coin.of(2, "ucau")))
                .write(file("first", "signed"));
        signedByChair(session.funds().send(chair, RECIPIENT, Coin.of(4, "ucau")))
                .write(file("second", "signed"));
        stale.write(file("stale", "signed"));
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Bring the stick back");

        try (WindowDriver user = new WindowDriver(online.caucus())) {
            user.sees("#balances", "1,000 CAU");
            user.drop(file("second", "signed"), file("first", "signed"), file("stale", "signed"), notes);
            user.sees("#send-all", "Send 2 transactions");
            assertThat(user.texts("#verdict")).containsExactly("Waits its turn", "Ready to send", "Stale");
            user.sees("the text is not JSON");
            user.photograph("files-dropped");
            user.click("#send-all");
            user.sees("2 transactions succeeded.");
            assertThat(user.texts("#verdict")).containsExactly("Confirmed", "Confirmed", "Stale");
            user.click("#renew");
            user.sees("#signing", "Send 0.0001 CAU to " + RECIPIENT);
            export(user, "fresh");
            user.sees("#outstanding", "sequence 4");
        }
        assertThat(session.funds().balances(RECIPIENT)).isEqualTo(Coins.of(Coin.of(7, "ucau")));
    }

    private SignedTransaction signedByChair(PreparedTx<?> prepared) {
        SigningRequest request = online.session()
                .requests()
                .export(prepared, file("scratch", "request"))
                .request();
        chairs.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
        OfflineSigner signer = chairs.caucus().offlineSigner();
        return signer.sign(signer.review(request), Set.of());
    }

    private void export(WindowDriver user, String step) {
        user.willPick(file(step, "request"));
        user.readsToTheEnd();
        assertThat(user.shows("#sign")).isFalse();
        user.click("#export-request");
        user.sees("#outstanding", "Waits for its signature");
        user.photograph("requests-under-way");
    }

    private void signOffline(TestHome home, String step, String... shown) throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("Welcome to Caucus");
            user.click("#files");
            user.willPick(file(step, "request"));
            user.click("#open-files");
            user.sees("Signing request");
            user.photograph("offline-opened");
            user.click("#review-request");
            user.sees("#signing", "Send 120.5 CAU (120500000ucau) to " + RECIPIENT);
            Stream.of(shown).forEach(text -> user.sees("#signing", text));
            user.photograph("offline-" + step);
            user.fill("#password", TestHome.PASSWORD);
            user.readsToTheEnd();
            user.photograph("offline-" + step + "-end");
            user.willPick(file(step, "signed"));
            user.click("#sign");
            user.sees("to a machine that is online");
        }
        home.restart();
    }

    private void send(WindowDriver user, String step) {
        user.sees("#balances", "CAU");
        user.click("#files");
        user.willPick(file(step, "signed"));
        user.click("#open-files");
        user.sees("#verdict", "Ready to send");
        user.photograph("import-" + step);
        user.click("#send-all");
        user.sees("#verdict", "Confirmed");
    }

    private static void openProposal(WindowDriver user) {
        user.click("#account");
        user.click("#tab-proposals");
    }

    private Path file(String step, String kind) {
        return folder.resolve(step + "." + kind + ".json");
    }
}
