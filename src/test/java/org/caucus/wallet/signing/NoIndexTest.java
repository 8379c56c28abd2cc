package org.caucus.wallet.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import org.caucus.cosmos.Coin;
import org.caucus.rpc.mock.MockNode;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nodes that know less than the chain does: without an index, without history, or behind. */
class NoIndexTest extends RemoteScenario {
    private static final String NO_RESULTS = "node is not persisting finalize block responses";

    private Identity chair;
    private MockNode second;

    @BeforeEach
    void connect() {
        second = anotherNode();
        second.goAway();
        addNetwork(node, second);
        chair = fundedKey("chair");
    }

    private void indexLags() {
        node.on("tx", call -> call.error("tx (AB) not found"));
    }

    private void indexHolds(int code, String log) {
        node.on(
                "tx",
                call -> call.result("{'tx':'%s','height':'%d','tx_result':{'code':%d,'codespace':'sdk','log':'%s'}}"
                        .formatted(node.transactions().get(0), height(), code, log)));
    }

    @Test
    void transactionIsSubmittedAndThenConfirmedFromBlocks() {
        disableIndex();
        swallowTransactions();
        send(payment(chair));
        assertThat(settle()).isEmpty();
        assertThat(newest().state()).isEqualTo("submitted");

        passBlocks(60);
        deliver();
        long included = height();
        passBlocks(3);
        settle();
        restart();
        settle();

        assertThat(newest().fate()).isEqualTo(new Fate.Confirmed(included));
        assertPaidOnceAndSignedOnce();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"block|height 3 is not available, lowest height is 900", "block_results|" + NO_RESULTS})
    void withoutHistoryItIsUnknownUntilANodeCanTell(String method, String error) {
        disableIndex();
        node.on(method, call -> call.error(error));

        assertThatThrownBy(() -> submit(payment(chair)))
                .hasMessageContaining("Check the account before you send this again");
        restart();
        assertThat(settle()).isEmpty();
        assertThat(newest().state()).isEqualTo("unknown");
        assertThat(newest().isUnderWay()).isFalse();

        second.recover();
        assertThat(settle()).hasSize(1);
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void indexThatIsAMomentLateIsWaitedForWhereResultsAreDiscarded() {
        node.once("tx", call -> call.error("tx (AB) not found"));
        node.on("block_results", call -> call.error(NO_RESULTS));

        submit(payment(chair));

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void passingErrorDoesNotEndTheSearch() {
        disableIndex();
        node.once("block", call -> call.error("upstream timed out"));

        submit(payment(chair));

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void answerWithoutAHeightDoesNotMakeASuccessAFailure() {
        PreparedTx<Coin> payment = payment(chair);
        indexLags();
        node.on("Account", call -> call.forwardWith("/result/response", "height", "0"));

        submit(payment);

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void failedSecondCopyInTheIndexDoesNotHideTheFirst() {
        send(payment(chair));
        indexHolds(32, "account sequence mismatch, expected 1, got 0: incorrect account sequence");

        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void copyThatCouldNotPayItsFeeInABlockIsNotFailedWhileItCanStillRun() {
        swallowTransactions();
        send(payment(chair));
        indexHolds(5, "spendable balance 0ucau is smaller than 2000ucau: insufficient funds: insufficient funds");

        assertThat(settle()).isEmpty();
        deliver();
        settle();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void laggingSecondNodeDecidesNothing() {
        PreparedTx<Coin> payment = payment(chair);
        JsonNode before = node.calls("Account").get(0).forward();
        send(payment);
        node.goAway();
        second.recover();
        second.on("tx", call -> call.error("tx (AB) not found"));
        second.on(
                "block", call -> call.error("height 9 must be less than or equal to the current blockchain height 8"));

        assertThat(settle()).as("it has the state but not the block").isEmpty();
        second.on("Account", call -> before);
        assertThat(settle()).as("it has neither").isEmpty();
        assertThatThrownBy(() -> payment(chair)).hasMessageContaining("Wait until it has ended");

        second.recover();
        settle();
        assertPaidOnceAndSignedOnce();
    }
}
