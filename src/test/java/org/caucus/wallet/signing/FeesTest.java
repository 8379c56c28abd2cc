package org.caucus.wallet.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.InvalidProtocolBufferException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.proto.tx.AuthInfo;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.rpc.mock.Wire;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FeesTest extends RemoteScenario {
    private Identity chair;

    @BeforeEach
    void connect() {
        addNetwork(node);
        chair = fundedKey("chair");
    }

    /** The node estimates 100,000 gas, and runs a transaction only if its limit covers what is really needed. */
    private void executionNeeds(long gas) {
        node.on("Simulate", call -> call.value(Wire.message(1, Wire.number(2, 100_000))));
        node.on(call -> call.is(BROADCAST) && limitOf(call.param("tx")) < gas, call -> {
            String log = "out of gas in location: WriteFlat; gasWanted: %d, gasUsed: %d: out of gas"
                    .formatted(limitOf(call.param("tx")), gas);
            node.once(
                    "tx",
                    lookUp -> lookUp.result(
                            "{'tx':'%s','height':'9','tx_result':{'code':11,'codespace':'sdk','log':'%s'}}"
                                    .formatted(call.param("tx"), log)));
            return call.admission(0, "");
        });
    }

    private static long limitOf(String transaction) {
        try {
            return AuthInfo.parseFrom(
                            TxRaw.parseFrom(Bytes.fromBase64(transaction)).getAuthInfoBytes())
                    .getFee()
                    .getGasLimit();
        } catch (InvalidProtocolBufferException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void usualMarginCoversAnEstimateThatIsAThirdTooLow() {
        executionNeeds(135_000);
        PreparedTx<Coin> payment = payment(chair);

        assertThat(payment.review().gasLimit()).isEqualTo(140_000);
        assertThat(payment.review().feeText()).isEqualTo("0.0035 CAU");
        submit(payment);

        assertPaidOnceAndSignedOnce();
        assertThat(balanceOf(chair.address())).isEqualTo(1_000_000_000 - 5_000_000 - 3_500);
    }

    @Test
    void runningOutOfGasIsAFailureWithTheFeeSpentAndALargerMarginCuresIt() {
        executionNeeds(200_000);

        assertThatThrownBy(() -> submit(payment(chair)))
                .hasMessageContainingAll("ran out of gas at its limit of 140000", "the fee of 0.0035 CAU was spent");
        assertThat(newest().fate())
                .isInstanceOfSatisfying(
                        Fate.Failed.class,
                        failed -> assertThat(failed.original()).contains("gasUsed: 200000"));
        assertThat(node.transactions()).hasSize(1);

        submit(payment(chair).with(new Gas.Margin(Decimal.parse("2"))));
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5_000_000);
    }

    @Test
    void nodeWithoutSimulationAsksForALimitAndCallsTheEffectsUnknown() {
        node.on("Simulate", call -> call.refusal(6, "unknown query path: unknown request"));
        PreparedTx<Coin> payment = payment(chair);

        assertThat(payment.review().feeText()).startsWith("Unknown");
        assertThatThrownBy(() -> send(payment)).hasMessageContaining("you must give a gas limit");
        assertThat(node.transactions()).isEmpty();

        PreparedTx<Coin> limited = payment.with(new Gas.Limit(200_000));
        assertThat(limited.review().notes()).anyMatch(note -> note.text().contains("the effects are unknown"));
        assertThat(limited.review().feeText()).isEqualTo("0.005 CAU");
        submit(limited);
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void paymentThatFailsInItsBlockCostsExactlyTheFeeThatIsReported() {
        node.on("Simulate", call -> call.refusal(6, "unknown query path: unknown request"));
        PreparedTx<Coin> everything = session().funds().send(chair, RECIPIENT, Coin.of(1_000_000_000, "ucau"));

        assertThatThrownBy(() -> submit(everything.with(new Gas.Limit(200_000))))
                .hasMessageContainingAll(
                        "this takes 1,000 CAU, and the payer has only 999.995 CAU", "fee of 0.005 CAU was spent");
        assertThat(balanceOf(chair.address())).isEqualTo(999_995_000);
    }

    @Test
    void refusalBeforeABlockCostsNothingAndFreesTheKey() {
        node.once(
                BROADCAST,
                call -> call.admission(13, "insufficient fees; got: 10ucau required: 9000ucau: insufficient fee"));

        assertThatThrownBy(() -> submit(payment(chair)))
                .hasMessageContainingAll("asks for 9000ucau", "No fee was spent");

        submit(payment(chair));
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5_000_000);
    }
}
