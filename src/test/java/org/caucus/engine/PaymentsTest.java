package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.bank.Input;
import org.caucus.cosmos.proto.bank.MsgMultiSend;
import org.caucus.cosmos.proto.bank.Output;
import org.caucus.engine.core.ChainSpec;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Payments other than a plain {@code MsgSend}. */
class PaymentsTest {

    private static final Address ONE = TestChain.nobody(1);
    private static final Address TWO = TestChain.nobody(2);

    @AutoClose
    private final TestChain chain = new TestChain();

    @Test
    void multiSendSpendsOnceAndPaysEachOutput() {
        assertThat(chain.call(
                                ALICE,
                                from(7).addOutputs(to(ONE, 3))
                                        .addOutputs(to(TWO, 4))
                                        .build())
                        .events())
                .containsExactly(
                        "coin_spent: spender=%s amount=7ucau".formatted(ALICE),
                        "coin_received: receiver=%s amount=3ucau".formatted(ONE),
                        "transfer: recipient=%s sender=%s amount=3ucau".formatted(ONE, ALICE),
                        "coin_received: receiver=%s amount=4ucau".formatted(TWO),
                        "transfer: recipient=%s sender=%s amount=4ucau".formatted(TWO, ALICE));
        assertThat(List.of(chain.balance(ONE), chain.balance(TWO))).containsExactly(3L, 4L);
    }

    @Test
    void multiSendNeedsOneInputThatEqualsItsOutputs() {
        Input ofBob = from(1).getInputs(0).toBuilder()
                .setAddress(Person.BOB.toString())
                .build();
        Address pool = ChainSpec.HOME.moduleAddress("fee_collector");

        chain.call(ALICE, from(7).build()).fails("bank", 3, "no outputs to send transaction");
        chain.call(ALICE, from(7).addOutputs(to(ONE, 8)).build()).fails("bank", 4, "sum inputs != sum outputs");
        chain.call(ALICE, from(7).addInputs(ofBob).addOutputs(to(ONE, 8)).build())
                .fails("bank", 9, "multiple senders not allowed");
        chain.call(ALICE, from(7).addOutputs(to(pool, 7)).build())
                .fails("sdk", 4, pool + " is not allowed to receive funds: unauthorized");
    }

    @Test
    void contractSendsAnIbcTransfer() {
        Address wallet = chain.instantiate(ALICE, "wallet", "{'admins':['%s'],'mutable':true}", ALICE)
                .paying(5)
                .created();

        chain.execute(
                        ALICE,
                        wallet,
                        "{'execute':{'msgs':[{'ibc':{'transfer':{'channel_id':'channel-0','to_address':'host1x',"
                                + "'amount':{'denom':'ucau','amount':'5'},'timeout':{'block':null,'timestamp':'9000000000000000000'}}}}]}}")
                .succeeds();

        assertThat(chain.balance(wallet)).isZero();
    }

    private static MsgMultiSend.Builder from(long ucau) {
        return MsgMultiSend.newBuilder()
                .addInputs(Input.newBuilder()
                        .setAddress(ALICE.toString())
                        .addCoins(Coin.of(ucau, "ucau").toProto()));
    }

    private static Output to(Address recipient, long ucau) {
        return Output.newBuilder()
                .setAddress(recipient.toString())
                .addCoins(Coin.of(ucau, "ucau").toProto())
                .build();
    }
}
