package org.caucus.wallet.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Phaser;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SigningOnceTest extends RemoteScenario {
    private Identity chair;

    @BeforeEach
    void connect() {
        addNetwork(node);
        chair = fundedKey("chair");
    }

    @Test
    void keyWithOneUnderWaySignsNothingMoreButAnotherKeyDoes() {
        Identity treasurer = fundedKey("treasurer");
        PreparedTx<Coin> reviewedEarlier = payment(chair);
        swallowTransactions();
        SentTx sent = send(payment(chair));
        passBlocks(1);
        restart();

        assertThatThrownBy(() -> payment(chair))
                .hasMessageContainingAll(sent.hash().toString(), "Wait until it has ended");
        assertThatThrownBy(() -> send(reviewedEarlier)).hasMessageContaining("Wait until it has ended");
        assertThat(node.transactions()).hasSize(1);
        assertThat(send(payment(treasurer)).state()).isEqualTo("submitted");
    }

    @Test
    void whoeverTriesAgainFirstHearsThatTheFirstTrySucceeded() {
        Identity treasurer = fundedKey("treasurer");
        send(payment(chair));
        restart();
        // Another key's work must not use up the news.
        payment(treasurer);

        assertThatThrownBy(() -> payment(chair))
                .hasMessageContainingAll("signed \"Send 5 CAU\" earlier", "It succeeded");
        assertPaidOnceAndSignedOnce();
        assertThat(payment(chair).review().heading()).isEqualTo("Send 5 CAU");
    }

    @Test
    void failedLookAtOneTransactionDoesNotSwallowTheEndOfAnother() {
        Identity treasurer = fundedKey("treasurer");
        SentTx older = send(payment(treasurer));
        SentTx newer = send(payment(chair));
        node.on(
                call -> call.param("hash").equals(Bytes.base64(older.hash().bytes())),
                MockNode.suffer(Mishap.hangUp()));

        assertThat(settle()).extracting(SentTx::hash).containsExactly(newer.hash());
        assertThatThrownBy(this::settle).isInstanceOf(ChainException.class);
    }

    @Test
    void reviewThatIsConfirmedTwiceIsSignedOnce() {
        PreparedTx<Coin> payment = payment(chair);
        submit(payment);

        assertThatThrownBy(() -> submit(payment)).hasMessageContaining("It succeeded");
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void twoProcessesThatSendAtOnceSendOne() throws InterruptedException {
        List<Callable<SentTx>> racers = new ArrayList<>();
        for (long amount = 1; amount <= 2; amount++) {
            Session process = anotherProcess().session("remote");
            PreparedTx<Coin> payment = process.funds().send(chair, RECIPIENT, Coin.of(amount, "ucau"));
            racers.add(() -> process.transactions().send(payment));
        }
        Phaser together = new Phaser(2);
        node.on("Account", call -> {
            together.arriveAndAwaitAdvance();
            return call.forward();
        });
        swallowTransactions();
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            assertThat(threads.invokeAll(racers))
                    .satisfiesOnlyOnce(race -> assertThatThrownBy(race::get).hasCauseInstanceOf(Refusal.class));
        } finally {
            together.forceTermination();
            threads.shutdown();
        }

        assertThat(node.transactions()).hasSize(1);
        assertThat(session().transactions().outbox().recorded()).hasSize(1);
    }

    @Test
    void waitEndsWellThoughAnotherProcessSettledItFirst() {
        PreparedTx<Coin> payment = payment(chair);
        SentTx sent = send(payment);
        anotherProcess().session("remote").transactions().outbox().settle();

        assertThat(session().transactions().await(payment, sent).height()).isEqualTo(height());
        assertPaidOnceAndSignedOnce();
    }
}
