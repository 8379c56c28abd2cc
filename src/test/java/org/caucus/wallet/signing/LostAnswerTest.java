package org.caucus.wallet.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.caucus.rpc.mock.MockNode.suffer;

import com.google.protobuf.Any;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.rpc.mock.Mishap;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.StockContract;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever happens between signing and the block, the recipient is paid at most once and the record is true. */
class LostAnswerTest extends RemoteScenario {
    private Identity chair;

    @BeforeEach
    void connect() {
        addNetwork(node);
        chair = fundedKey("chair");
    }

    @Test
    void transactionIsOnDiskBeforeItReachesTheNode() {
        List<SentTx> onArrival = new CopyOnWriteArrayList<>();
        Session other = anotherProcess().session("remote");
        node.on(BROADCAST, call -> {
            onArrival.addAll(other.transactions().outbox().recorded());
            return call.forward();
        });

        submit(payment(chair));

        assertThat(onArrival)
                .extracting(SentTx::state, SentTx::hash)
                .containsExactly(tuple(
                        "unknown",
                        TxHash.of(Bytes.fromBase64(node.transactions().get(0)))));
    }

    @Test
    void crashBetweenRecordingAndSendingLosesNothing() throws IOException {
        Path journal = home.networkFolder("remote", "caucus-sandbox").resolve("transactions.json");
        AtomicReference<String> atTheCrash = new AtomicReference<>("");
        node.once(BROADCAST, call -> {
            atTheCrash.set(TextFile.read(journal));
            return call.admission(0, "");
        });
        send(payment(chair));
        Files.writeString(journal, atTheCrash.get());
        restart();
        assertThatThrownBy(() -> payment(chair)).hasMessageContaining("may or may not have been sent");

        passBlocks(20);
        settle();
        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void refusedTransactionWasNotSentMeanwhileByAProcessThatOnlyWatches() {
        Outbox watcher = anotherProcess().session("remote").transactions().outbox();
        node.once(BROADCAST, call -> {
            watcher.settle();
            return call.admission(13, "insufficient fee");
        });

        assertThat(send(payment(chair)).state()).isEqualTo("failed");
        assertThat(balanceOf(RECIPIENT)).isZero();
    }

    @Test
    void nothingIsSentThatCannotBeRecorded() throws IOException {
        PreparedTx<Coin> payment = payment(chair);
        Files.createDirectories(home.networkFolder("remote", "caucus-sandbox").resolve("transactions.json"));

        assertThatThrownBy(() -> send(payment)).hasMessageContaining("transactions.json");
        assertThat(node.transactions()).isEmpty();
    }

    @Test
    void transactionThatArrivedThoughItsAnswerWasLostIsConfirmed() {
        node.once(BROADCAST, call -> {
            call.forward();
            throw Mishap.hangUp();
        });

        submit(payment(chair));

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void transactionThatNeverArrivedIsSentAgainAfterARestartWithTheKeysLocked() {
        node.on(BROADCAST, suffer(Mishap.hangUp()));
        assertThat(send(payment(chair)).state()).isEqualTo("unknown");
        node.recover();
        restart();
        caucus.keyring().lock();

        assertThat(settle()).isEmpty();
        assertThat(newest().state()).isEqualTo("submitted");
        assertThat(settle()).hasSize(1);
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void gatewayThatSendsItTwiceDoesNotMakeItAFailure() {
        node.once(BROADCAST, call -> {
            call.forward();
            return call.forward();
        });

        submit(payment(chair));

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void nodeThatGoesAwayLeavesItSubmittedAndARestartFindsIt() {
        node.once(BROADCAST, call -> {
            node.goAway();
            return call.forward();
        });

        assertThatThrownBy(() -> submit(payment(chair)))
                .hasMessageContainingAll("is not confirmed", "Do not make it again");
        restart();
        assertThat(newest().state()).isEqualTo("submitted");

        node.recover();
        settle();
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void nodeThatForgetsItGetsTheSameBytesAgain() {
        swallowTransactions();
        send(payment(chair));
        node.recover();
        settle();
        assertThat(node.calls(BROADCAST)).hasSize(1);

        passBlocks(20);
        settle();
        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void transactionCanRunInItsLastBlockAndIsNotCalledFailedBefore() {
        swallowTransactions();
        send(payment(chair));
        passBlocks(599);

        assertThat(settle()).isEmpty();
        deliver();
        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void transactionFailsOnceTheChainWouldRefuseIt() {
        swallowTransactions();
        send(payment(chair));
        passBlocks(600);

        settle();
        restart();

        assertThat(newest().state()).isEqualTo("failed");
        assertThat(newest().explanation(session().network().amounts())).contains("now never can", "No fee was spent");
        assertThat(chain.broadcast(Bytes.fromBase64(node.transactions().get(0))).code())
                .isEqualTo(30);
    }

    @Test
    void laterRefusalDoesNotFailATransactionThatAnotherNodeMayHold() {
        swallowTransactions();
        send(payment(chair));
        node.on(BROADCAST, call -> call.admission(13, "insufficient fee"));
        passBlocks(20);

        assertThat(settle()).isEmpty();
        deliver();
        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void transactionWhoseSequenceAnotherTakesHasFailedAtNoCost() {
        swallowTransactions();
        send(payment(chair));
        AccountNumbers account = new Node(chain).account(chair.address()).orElseThrow();
        Any toSelf = ProtobufForm.of(CosmosMsg.send(chair.address(), Coins.of(Coin.of(1, "ucau"))), chair.address())
                .orElseThrow();
        UnsignedTx elsewhere = new UnsignedTx(
                "caucus-sandbox",
                account.number(),
                0,
                List.of(toSelf),
                "",
                0,
                Coins.of(Coin.of(5_000, "ucau")),
                200_000);
        assertThat(chain.broadcast(caucus.keyring().sign(chair, elsewhere))).isEqualTo(Outcome.OK);

        assertThat(settle())
                .extracting(SentTx::fate)
                .containsExactly(new Fate.Failed("Another transaction of this key took its place.", "", false));
        assertThat(balanceOf(RECIPIENT)).isZero();
    }

    @Test
    void createdAccountIsKeptAfterARestart() {
        send(creation(chair));
        restart();
        assertThat(session().accounts().book().all()).isEmpty();

        settle();

        assertThat(session().accounts().book().find("Treasury").wallet())
                .isEqualTo(
                        session().accounts().createdBy(chair.address()).get(0).walletAddr());
    }

    @Test
    void accountThatCannotBeKeptYetIsReportedAsCreatedAndKeptLater() throws IOException {
        PreparedTx<Account> creation = creation(chair);
        SentTx sent = send(creation);
        Path accounts =
                Files.writeString(home.networkFolder("remote", "caucus-sandbox").resolve("accounts.json"), "{");

        assertThatThrownBy(() -> session().transactions().await(creation, sent))
                .hasMessageContainingAll("succeeded in block", "damaged");
        assertThat(newest().state()).isEqualTo("confirmed");

        Files.delete(accounts);
        restart();
        assertThat(settle()).isEmpty();
        assertThat(session().accounts().book().all()).extracting(Account::name).containsExactly("Treasury");
        assertThat(newest().pursuit()).isNull();
    }

    @Test
    void waitOutlivesAChangeOfTheNetworksProfile() {
        PreparedTx<Coin> payment = payment(chair);
        Transactions before = session().transactions();
        disableIndex();
        SentTx sent = before.send(payment);
        caucus.networks().change("remote", network -> network.withCode(StockContract.VOTE, Uint64.ONE));

        assertThat(session().transactions()).isNotSameAs(before);
        assertThat(before.await(payment, sent).hash()).isEqualTo(sent.hash());
    }
}
