package org.caucus.engine.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.vm.TinyContract.argument;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateRequest;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.abstractaccount.Decree;
import org.junit.jupiter.api.Test;

class UploadedProxyTest extends AbstractChain {

    private static final ByteString ENDLESS = hex("0340 0c00 0b 00");
    private static final ByteString PASSWORD = Bytes.utf8("any credential");

    private final TinyContract tiny = new TinyContract();

    @Test
    void proxyIsToldTheMessagesTheSignBytesAndTheCredentialAndThenThatTheyRan() {
        ByteString noting =
                tiny.call("db_write", argument(1), tiny.text("asked")).concat(tiny.done());
        Address account = accountOf(noting, noting);
        UnsignedTx first = payment(account);
        TxResult result = chain.deliver(first.withCredential(PASSWORD));
        UnsignedTx second = payment(account);
        chain.deliver(second.withCredential(ByteString.EMPTY));

        String before =
                "{'before_tx':{'msgs':[{'type_url':'/cosmos.bank.v1beta1.MsgSend','value':'%s'}],'tx_bytes':'%s',%s'simulate':false}}";
        String payment = Bytes.base64(TestChain.payment(account, PAYEE, 7).toByteString());
        assertThat(storedKeys(account))
                .containsExactlyInAnyOrder(
                        before.formatted(
                                payment,
                                Bytes.base64(signBytes(first)),
                                "'cred_bytes':'" + Bytes.base64(PASSWORD) + "',"),
                        before.formatted(payment, Bytes.base64(signBytes(second)), ""),
                        "{'after_tx':{'simulate':false}}");
        assertThat(Call.eventsOf(result, "sudo")).hasSize(2);
        assertThat(chain.balance(PAYEE)).isEqualTo(14);
    }

    @Test
    void refusalBeforeLeavesNothingAndFailsASimulationToo() {
        Address account =
                accountOf(tiny.keep("k", tiny.text("v")).concat(tiny.result("{'error':'Not today'}")), tiny.done());
        UnsignedTx tx = payment(account);

        assertTurnedAway(tx.withCredential(PASSWORD), "before_tx: Not today");
        assertThat(chain.attempt(
                                Endpoints.SIMULATE,
                                SimulateRequest.newBuilder()
                                        .setTxBytes(tx.forSimulation())
                                        .build())
                        .outcome()
                        .log())
                .contains("Not today");
    }

    @Test
    void refusalAfterUndoesTheMessagesButNotTheFeeTheSequenceOrWhatCameBefore() {
        Address account = accountOf(
                tiny.keep("before", tiny.text("v")).concat(tiny.done()),
                tiny.keep("after", tiny.text("v")).concat(tiny.result("{'error':'Over the limit'}")));

        TxResult result = chain.deliver(payment(account).withCredential(PASSWORD));

        assertThat(result.outcome().log()).startsWith("after_tx: Over the limit");
        assertThat(chain.balance(account)).isEqualTo(FUNDS - TestChain.FEE);
        assertThat(account(account).getSequence()).isEqualTo(1);
        assertThat(storedKeys(account)).containsExactly("before");
    }

    @Test
    void proxyIsNotAskedAgainAfterAFailedMessage() {
        Address account = accountOf(tiny.done(), tiny.result("{'error':'Asked'}"));

        TxResult result = chain.deliver(
                draft(account, TestChain.payment(account, PAYEE, FUNDS)).withCredential(PASSWORD));

        assertThat(result.outcome().log()).contains("insufficient funds").doesNotContain("Asked");
    }

    @Test
    void loopBeforeEndsAtItsOwnLimitAndCostsNothing() {
        Address account = accountOf(ENDLESS, tiny.done());
        decree(new Decree.GasLimits(Uint64.of(300_000), Uint64.of(400_000), "caucus"))
                .succeeds();

        assertTurnedAway(payment(account).withCredential(PASSWORD), "gasWanted: 300000");
    }

    @Test
    void loopAfterEndsAtItsOwnLimitAndUndoesTheMessages() {
        Address account = accountOf(tiny.done(), ENDLESS);
        decree(new Decree.GasLimits(Uint64.of(300_000), Uint64.of(400_000), "caucus"))
                .succeeds();

        assertThat(chain.deliver(payment(account).withCredential(PASSWORD))
                        .outcome()
                        .log())
                .contains("after_tx", "gasWanted: 400000");
        assertThat(chain.balance(PAYEE)).isZero();
    }

    /** Its sudo looks at the third byte of the message: the "a" of after_tx, or not. */
    private Address accountOf(ByteString before, ByteString after) {
        tiny.entry(
                "sudo",
                2,
                argument(1),
                hex("280000 2d0002"),
                number('a'),
                hex("46 047f"),
                after,
                hex("05"),
                before,
                hex("0b"));
        long code = chain.store(tiny.bytes());
        register(registration(code, json("{}"))).fails("not an allowed wasm code ID");
        decree(Decree.Support.of(List.of(Uint64.of(code)), List.of())).succeeds();
        return register(registration(code, json("{}"))).created();
    }

    private List<String> storedKeys(Address contract) {
        return chain
                .query(
                        Endpoints.ALL_STATE,
                        QueryAllContractStateRequest.newBuilder()
                                .setAddress(contract.toString())
                                .build())
                .getModelsList()
                .stream()
                .map(model -> model.getKey().toStringUtf8().replace('"', '\''))
                .toList();
    }
}
