package org.caucus.engine.wasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.OptionalLong;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.wasm.MsgExecuteContractResponse;
import org.caucus.engine.TestChain;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.contract.SubMessage.ReplyOn;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.cw.CosmosMsg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubMessagesTest {

    private final Probe outer = new Probe();
    private final Probe inner = new Probe();
    private final Bench bench = new Bench(outer, inner);
    private final Address outerAddress = bench.instantiate(1, "{}");
    private final Address innerAddress = bench.instantiate(2, "{}");

    @ParameterizedTest
    @CsvSource({
        "NEVER, false, 0, 0", "NEVER, true, 0, 5",
        "SUCCESS, false, 1, 0", "SUCCESS, true, 0, 5",
        "ERROR, false, 0, 0", "ERROR, true, 1, 0",
        "ALWAYS, false, 1, 0", "ALWAYS, true, 1, 0"
    })
    void replyComesWhenAskedForAndOnlyAReplyContainsAFailure(ReplyOn replyOn, boolean fails, int replies, int code) {
        outer.onCall = env -> write(env, Probe.sending(sub(callOf(innerAddress), replyOn)));
        inner.onCall = env -> fails ? refuse(env) : write(env, Response.action("inner"));

        TxResult result = run();

        assertThat(result.outcome().code()).isEqualTo(code);
        assertThat(outer.replies).hasSize(replies);
        assertThat(bench.stored(outerAddress, "key")).isEqualTo(code == 0 ? "written" : "");
        assertThat(bench.stored(innerAddress, "key")).isEqualTo(fails ? "" : "written");
    }

    @Test
    void messagesRunInOrderDepthFirstWithEachReplyAfterItsMessage() {
        Address third = bench.instantiate(2, "{}");
        outer.onCall = env -> Probe.sending(sub(callOf(innerAddress), ReplyOn.SUCCESS), SubMessage.of(callOf(third)));
        inner.onCall = env -> env.self().equals(third) ? Response.EMPTY : Probe.sending(SubMessage.of(callOf(third)));

        assertThat(Bench.events(run()))
                .containsExactly(
                        "execute: _contract_address=" + outerAddress,
                        "execute: _contract_address=" + innerAddress,
                        "execute: _contract_address=" + third,
                        "reply: _contract_address=" + outerAddress,
                        "execute: _contract_address=" + third);
    }

    @Test
    void replyCarriesIdPayloadEventsAndDataAndItsOwnDataWins() {
        outer.onCall = env -> new Response(
                List.of(sub(callOf(innerAddress), ReplyOn.SUCCESS)), List.of(), List.of(), Bytes.utf8("outer"));
        inner.onCall = env -> withData("inner");
        assertThat(dataOf(run())).isEqualTo("outer");

        Reply reply = outer.replies.get(0);
        Reply.Succeeded success = (Reply.Succeeded) reply.result();
        assertThat(reply.id()).isEqualTo(7);
        assertThat(reply.payload()).isEqualTo(Bytes.utf8("payload"));
        assertThat(success.events()).extracting(Event::type).containsExactly("execute");
        assertThat(dataOf(success.responses().get(0))).isEqualTo("inner");

        outer.onReply = env -> withData("reply");
        assertThat(dataOf(run())).isEqualTo("reply");
    }

    @Test
    void replyHearsAContractsOwnWordsButOnlyTheCodeOfOtherFailures() {
        CosmosMsg overdraft = CosmosMsg.send(BOB.address(), Coins.of(Coin.of(1, "ucau")));
        outer.onCall = env -> Probe.sending(sub(callOf(innerAddress), ReplyOn.ERROR), sub(overdraft, ReplyOn.ERROR));
        inner.onCall = SubMessagesTest::refuse;

        assertThat(Bench.events(run())).noneMatch(event -> event.contains(innerAddress.toString()));
        assertThat(outer.replies)
                .extracting(Reply::result)
                .containsExactly(
                        new Reply.Failed("No: execute wasm contract failed"),
                        new Reply.Failed("codespace: sdk, code: 5"));
    }

    @Test
    void failingReplyUndoesEverything() {
        outer.onCall = env -> Probe.sending(sub(callOf(innerAddress), ReplyOn.ALWAYS));
        inner.onCall = env -> write(env, Response.EMPTY);
        outer.onReply = SubMessagesTest::refuse;

        assertThat(run().outcome().log()).contains("reply: No");
        assertThat(bench.stored(innerAddress, "key")).isEmpty();
    }

    @Test
    void messageThatExhaustsItsOwnGasLimitCanBeSurvived() {
        outer.onCall = env -> Probe.sending(limited(100_000));
        inner.onCall = SubMessagesTest::writeForEver;

        TxResult result = run();

        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        assertThat(result.gasUsed()).isBetween(100_000L, 300_000L);
        assertThat(outer.replies)
                .extracting(Reply::result)
                .containsExactly(new Reply.Failed("codespace: sdk, code: 11"));
    }

    @Test
    void exhaustingTheTransactionsGasCannotBeSurvived() {
        outer.onCall = env -> Probe.sending(limited(Long.MAX_VALUE));
        inner.onCall = SubMessagesTest::writeForEver;

        assertThat(run().outcome().code()).isEqualTo(11);
        assertThat(outer.replies).isEmpty();
    }

    @Test
    void gasLimitIsUnsigned() {
        outer.onCall = env -> Probe.sending(limited(Long.parseUnsignedLong("18446744073709551615")));

        assertThat(run().outcome()).isEqualTo(Outcome.OK);
        assertThat(inner.messages).hasSize(1);
        assertThat(outer.replies).isEmpty();
    }

    @Test
    void messagesNestThirtyTwoDeep() {
        outer.onCall = env -> Probe.sending(SubMessage.of(callOf(outerAddress)));

        assertThat(run().outcome().log()).endsWith("max call depth exceeded");
        assertThat(outer.messages).hasSize(1 + 32);
    }

    @Test
    void endlessRepliesHitTheCallDepthToo() {
        outer.onCall = env -> Probe.sending(sub(callOf(innerAddress), ReplyOn.ALWAYS));
        outer.onReply = outer.onCall;

        assertThat(run().outcome().log()).endsWith("max call depth exceeded");
    }

    @Test
    void queriesNestTenDeep() {
        inner.onQuery = env -> env.querier().smart(innerAddress, json("{}"));
        outer.onCall = env -> Response.action(inner.onQuery.apply(env).toStringUtf8());

        assertThat(run().outcome().log()).contains("max query stack size exceeded");
        assertThat(inner.messages).hasSize(10);
    }

    @Test
    void querySeesUncommittedWritesAndKeepsNoneOfItsOwn() {
        outer.onQuery = env -> {
            env.storage().set(Bytes.utf8("by query"), Bytes.utf8("written"));
            return env.storage().get(Bytes.utf8("key")).orElseThrow();
        };
        outer.onCall = env -> write(env, Response.EMPTY)
                .with("seen", env.querier().smart(outerAddress, json("{}")).toStringUtf8());

        assertThat(Bench.events(run()).get(1)).endsWith("seen=written");
        assertThat(bench.stored(outerAddress, "by query")).isEmpty();
    }

    @Test
    void contractSendsProtobufOnlyInItsOwnName() {
        bench.send(ALICE, TestChain.payment(ALICE, outerAddress, 5).toBuilder());

        outer.onCall = env -> stargate(TestChain.payment(ALICE, BOB, 5));
        assertThat(run().outcome().log()).endsWith("contract doesn't have permission: unauthorized");

        outer.onCall = env -> stargate(TestChain.payment(outerAddress, BOB, 5));
        assertThat(Bench.events(run()))
                .endsWith("transfer: recipient=%s sender=%s amount=5ucau".formatted(BOB, outerAddress));
    }

    @Test
    void messageForAMissingModuleFailsLoudly() {
        outer.onCall = env -> Probe.sending(SubMessage.of(new CosmosMsg.Custom()));

        assertThat(run().outcome().log()).contains("no module for custom");
    }

    @Test
    void attributesOfACalledContractAreSortedByKeyAsInWasmd() {
        Response unsorted = Response.EMPTY.with("to", 1).with("amount", 3).with("to", 0);
        outer.onCall = env -> unsorted.sending(List.of(callOf(innerAddress)));
        inner.onCall = env -> unsorted;

        assertThat(Bench.events(run()))
                .contains(
                        "wasm: _contract_address=%s to=1 amount=3 to=0".formatted(outerAddress),
                        "wasm: _contract_address=%s amount=3 to=1 to=0".formatted(innerAddress));
    }

    @Test
    void ownEventsArePrefixedAndCannotForgeAnAddress() {
        outer.onCall = env ->
                new Response(List.of(), List.of(), List.of(Event.of("transfer").with(" to ", " me ")), null);
        assertThat(Bench.events(run())).endsWith("wasm-transfer: _contract_address=%s to=me".formatted(outerAddress));

        outer.onCall = env -> Response.EMPTY.with(" _contract_address", innerAddress);
        assertThat(run().outcome().log()).endsWith("invalid event");
    }

    private TxResult run() {
        return bench.execute(outerAddress, "{}");
    }

    private SubMessage limited(long gas) {
        return new SubMessage(7, callOf(innerAddress), ReplyOn.ERROR, OptionalLong.of(gas), ByteString.EMPTY);
    }

    private static SubMessage sub(CosmosMsg message, ReplyOn replyOn) {
        return new SubMessage(7, message, replyOn, OptionalLong.empty(), Bytes.utf8("payload"));
    }

    private static CosmosMsg callOf(Address contract) {
        return new CosmosMsg.Wasm.Execute(contract.toString(), json("{}"), List.of());
    }

    private static Response stargate(MsgSend send) {
        return Probe.sending(
                SubMessage.of(new CosmosMsg.Stargate("/cosmos.bank.v1beta1.MsgSend", send.toByteString())));
    }

    private static Response withData(String data) {
        return new Response(List.of(), List.of(), List.of(), Bytes.utf8(data));
    }

    private static Response write(Env env, Response response) {
        env.storage().set(Bytes.utf8("key"), Bytes.utf8("written"));
        return response;
    }

    private static Response refuse(Env env) {
        write(env, Response.EMPTY);
        throw new ContractError("No");
    }

    private static Response writeForEver(Env env) {
        while (true) {
            write(env, Response.EMPTY);
        }
    }

    private static String dataOf(TxResult result) {
        return dataOf(Protobuf.parse(TxMsgData.parser(), result.data()).getMsgResponses(0));
    }

    private static String dataOf(Any response) {
        return Protobuf.parse(MsgExecuteContractResponse.parser(), response.getValue())
                .getData()
                .toStringUtf8();
    }
}
