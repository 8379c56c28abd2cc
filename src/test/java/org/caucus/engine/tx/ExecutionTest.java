package org.caucus.engine.tx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.TestChain.payment;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.SimulateResponse;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutionTest {

    private static final Address PAYEE = TestChain.nobody(0);

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address wallet = chain.instantiate(BOB, "wallet", "{'admins':['%s'],'mutable':true}", ALICE)
            .paying(100)
            .created();

    @Test
    void failingMessageUndoesAllButTheFeeAndTheSequence() {
        List<KvStore.Entry> contracts = chain.state("wasm/");
        Message freeze =
                chain.execute(ALICE, wallet, "{'freeze':{}}").messages().get(0);

        TxResult result = chain.call(ALICE, payment(ALICE, PAYEE, 5), freeze, payment(ALICE, PAYEE, TestChain.GIFT))
                .send();

        assertThat(result.outcome().code()).isEqualTo(5);
        assertThat(result.outcome().log()).startsWith("failed to execute message; message index: 2: ");
        assertThat(result.events())
                .hasSize(7)
                .allMatch(event -> event.value("msg_index").isEmpty());
        assertThat(chain.state("wasm/")).isEqualTo(contracts);
        assertThat(chain.balance(PAYEE)).isZero();
        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE);
        assertThat(chain.account(ALICE).getSequence()).isOne();
    }

    @Test
    void paymentMustNameValidCoinsAndARecipientOfThisChain() {
        chain.call(ALICE, payment(ALICE, PAYEE, 0)).fails("invalid coins");
        chain.call(ALICE, payment(ALICE, PAYEE, 1).toBuilder().clearAmount().build())
                .fails("invalid coins");
        chain.call(ALICE, payment(ALICE, TestChain.FOREIGN, 1)).fails("invalid address");
    }

    @Test
    void paymentToOneselfCostsOnlyTheFee() {
        chain.call(ALICE, payment(ALICE, ALICE, 500)).succeeds();

        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE);
    }

    @Test
    void simulatedGasIsEnoughAndOneLessRunsOut() {
        Call freeze = chain.execute(ALICE, wallet, "{'freeze':{}}");
        long gas = simulate(freeze.draft()).getGasInfo().getGasUsed();
        Coins fee = freeze.draft().fee();

        TxResult starved = chain.deliver(freeze.draft().withFee(fee, gas - 1).sign(ALICE));
        assertThat(starved.outcome().code()).isEqualTo(11);
        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE);

        TxResult fed = chain.deliver(freeze.draft().withFee(fee, gas).sign(ALICE));
        assertThat(fed.outcome()).isEqualTo(Outcome.OK);
        assertThat(fed.gasUsed()).isEqualTo(gas);
    }

    @Test
    void simulationAsAKeyOrAsAContractGivesEventsAndChangesNothing() {
        List<KvStore.Entry> state = chain.state("");
        long height = chain.height();

        for (Address signer : List.of(ALICE.address(), wallet)) {
            SimulateResponse response = simulate(chain.draft(signer, List.of(payment(signer, PAYEE, 60))));
            assertThat(response.getResult().getEventsList().stream()
                            .map(Event::fromProto)
                            .map(Call::spelled))
                    .contains("transfer: recipient=%s sender=%s amount=60ucau msg_index=0".formatted(PAYEE, signer));
        }

        assertThat(chain.state("")).isEqualTo(state);
        assertThat(chain.height()).isEqualTo(height);
    }

    @Test
    void failedSimulationGivesTheCauseUnderCodeSix() {
        Outcome outcome = chain.attempt(
                        Endpoints.SIMULATE,
                        request(chain.execute(BOB, wallet, "{'freeze':{}}").draft()))
                .outcome();

        assertThat(outcome.code()).isEqualTo(6);
        assertThat(outcome.log())
                .contains("Unauthorized: execute wasm contract failed")
                .endsWith("unknown request");
    }

    @Test
    void jsonMayNestSixtyFourLevels() {
        chain.execute(ALICE, wallet, "[".repeat(64) + "]".repeat(64)).fails("Error parsing into type");
        chain.execute(ALICE, wallet, "[".repeat(65) + "]".repeat(65)).fails("nested over 64 levels");
        chain.execute(ALICE, wallet, "[".repeat(200_000)).fails("nested over 64 levels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{'freeze':{}} x", "{'freeze':{},'freeze':{}}", "{'freeze':1e9999999999}"})
    void messageThatIsNotSoundJsonFailsLikeAnyOther(String message) {
        chain.execute(ALICE, wallet, message).fails("payload msg");
        chain.ask(wallet, message).fails("Error parsing into type");
    }

    @Test
    void paymentEmitsTheEventsOfWasmd() {
        Address collector = DerivedAddresses.module("caucus", "fee_collector");

        TxResult result = chain.call(ALICE, payment(ALICE, PAYEE, 5)).succeeds();

        String signature = Bytes.base64(
                Protobuf.parse(TxRaw.parser(), result.transaction()).getSignatures(0));
        assertThat(result.events().stream().map(Call::spelled)).containsExactlyElementsOf("""
                coin_spent: spender=%1$s amount=100000ucau
                coin_received: receiver=%2$s amount=100000ucau
                transfer: recipient=%2$s sender=%1$s amount=100000ucau
                message: sender=%1$s
                tx: fee=100000ucau fee_payer=%1$s
                tx: acc_seq=%1$s/0
                tx: signature=%4$s
                message: action=/cosmos.bank.v1beta1.MsgSend sender=%1$s module=bank msg_index=0
                coin_spent: spender=%1$s amount=5ucau msg_index=0
                coin_received: receiver=%3$s amount=5ucau msg_index=0
                transfer: recipient=%3$s sender=%1$s amount=5ucau msg_index=0
                message: sender=%1$s msg_index=0
                """.formatted(
                ALICE, collector, PAYEE, signature).lines().toList());
    }

    @Test
    void walletThatSendsAndBurnsEmitsTheEventsOfWasmd() {
        long supply = chain.supply();

        TxResult result = chain.execute(ALICE, wallet, """
                {'execute':{'msgs':[{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'5'}]}}},
                                    {'bank':{'burn':{'amount':[{'denom':'ucau','amount':'7'}]}}}]}}""", PAYEE).succeeds();

        assertThat(result.events().stream().skip(7).map(Call::spelled)).containsExactlyElementsOf("""
                message: action=/cosmwasm.wasm.v1.MsgExecuteContract sender=%1$s module=wasm msg_index=0
                execute: _contract_address=%2$s msg_index=0
                wasm: _contract_address=%2$s action=execute msg_index=0
                coin_spent: spender=%2$s amount=5ucau msg_index=0
                coin_received: receiver=%3$s amount=5ucau msg_index=0
                transfer: recipient=%3$s sender=%2$s amount=5ucau msg_index=0
                coin_spent: spender=%2$s amount=7ucau msg_index=0
                coin_received: receiver=%4$s amount=7ucau msg_index=0
                transfer: recipient=%4$s sender=%2$s amount=7ucau msg_index=0
                coin_spent: spender=%4$s amount=7ucau msg_index=0
                burn: burner=%4$s amount=7ucau msg_index=0
                """.formatted(
                ALICE, wallet, PAYEE, DerivedAddresses.module("caucus", "wasm")).lines().toList());
        assertThat(chain.supply()).isEqualTo(supply - 7);
    }

    @Test
    void eachMessageHasItsOwnIndexAndResponse() {
        Message freeze =
                chain.execute(ALICE, wallet, "{'freeze':{}}").messages().get(0);

        TxResult result = chain.call(ALICE, payment(ALICE, PAYEE, 5), freeze).succeeds();

        assertThat(Call.eventsOf(result, "wasm").get(0).value("msg_index")).contains("1");
        assertThat(Protobuf.parse(TxMsgData.parser(), result.data()).getMsgResponsesList())
                .extracting(Any::getTypeUrl)
                .containsExactly(
                        "/cosmos.bank.v1beta1.MsgSendResponse", "/cosmwasm.wasm.v1.MsgExecuteContractResponse");
    }

    private SimulateResponse simulate(UnsignedTx tx) {
        return chain.query(Endpoints.SIMULATE, request(tx));
    }

    private static SimulateRequest request(UnsignedTx tx) {
        return SimulateRequest.newBuilder()
                .setTxBytes(tx.withFee(Coins.NONE, 0).forSimulation())
                .build();
    }
}
