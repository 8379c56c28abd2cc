package org.caucus.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Consumer;
import org.caucus.app.Wiring;
import org.caucus.chain.Sleeper;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.signing.PreparedTx;

/** A home and a folder of exports, which the test and the processes that it kills use in turn. */
final class Office implements AutoCloseable {

    private static final int MOST_PASSWORDS = 1_000;

    private final Path folder;
    private final Caucus caucus;

    Office(Path folder) {
        this.folder = folder;
        this.caucus =
                new Wiring(TestHome.CHEAP, Clock.systemUTC(), Sleeper.REAL).open(new Home(folder.resolve("home")));
    }

    /** Makes the keys and the accounts that the chores work with. */
    static void furnish(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("exports"));
        try (TestHome home = new TestHome(folder.resolve("home"))) {
            home.clock().set(Clock.systemUTC().instant());
            TransactionChore.SIGNERS.forEach(home::fundedKey);
            Identity chair = home.session().identity("chair");
            home.account(
                    "Treasury", TestHome.votesNeeded(2), chair, home.session().identity("treasurer"));
            home.account("Archive", TestHome.votesNeeded(1), home.fundedKey("clerk"));
            home.caucus().keyring().changePassword(Secret.of(TestHome.PASSWORD), password(0));
        }
    }

    static Secret password(int number) {
        return Secret.of("password number " + number);
    }

    /** The number of the first password that the attempt does not find wrong. */
    static int passwordOf(Consumer<Secret> attempt) {
        for (int number = 0; number < MOST_PASSWORDS; number++) {
            try {
                attempt.accept(password(number));
                return number;
            } catch (KeyException e) {
                if (e.reason() != KeyException.Reason.WRONG_PASSWORD) {
                    throw e;
                }
            }
        }
        throw new AssertionError("No password that was ever set opens it");
    }

    static NewKey keyOf(String name) {
        return NewKey.fromHex(Secret.of(Bytes.hex(Bytes.sha256(Bytes.utf8(name)))));
    }

    static Address addressOf(String name) {
        return Address.of("caucus", Bytes.ripemd160(Bytes.utf8(name)));
    }

    Path folder() {
        return folder;
    }

    Path exports() {
        return folder.resolve("exports");
    }

    Caucus caucus() {
        return caucus;
    }

    Session session() {
        return caucus.session(Network.SANDBOX);
    }

    /** Opens every key, and gives the password's number. */
    int unlock() {
        return passwordOf(caucus.keyring()::unlock);
    }

    Account account(String name) {
        return session().accounts().book().find(name);
    }

    long balance(Address holder) {
        return session().funds().balances(holder).amountOf("ucau").longValueExact();
    }

    PreparedTx<Coin> payment(String signer, Address recipient, long amount) {
        return session().funds().send(session().identity(signer), recipient, Coin.of(amount, "ucau"));
    }

    void submit(PreparedTx<?> prepared) {
        session()
                .transactions()
                .submit(prepared.accepting(prepared.review().assessment().toAccept()));
    }

    /** So that the key's next request takes its next sequence, whatever a killed process had exported. */
    void discardRequests(String signer) {
        Address address = session().identity(signer).address();
        session().requests().book().all().stream()
                .filter(request -> request.signer().equals(address))
                .forEach(request -> session().requests().book().discard(address, request.sequence()));
    }

    SigningRequest request(PreparedTx<?> prepared) {
        return session().requests().export(prepared, unwritten -> {}).request();
    }

    SignedTransaction sign(SigningRequest request) {
        OfflineSigner signer = caucus.offlineSigner();
        RequestReview review = signer.review(request);
        return signer.sign(review, review.assessment().toAccept());
    }

    @Override
    public void close() {
        caucus.close();
    }
}
