package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.vm.TinyContract.argument;
import static org.caucus.engine.vm.TinyContract.hex;
import static org.caucus.engine.vm.TinyContract.number;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Duration;
import java.util.Collections;
import java.util.stream.IntStream;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HostileCodeTest extends Uploads {

    private static final ByteString ENDLESS = hex("0340 0c00 0b");

    @AfterEach
    void chainStillWorks() {
        chain.call(BOB, TestChain.payment(BOB, ALICE, 1)).succeeds();
        chain.assertSupplyIsWhatAllHold();
    }

    @Test
    void endlessLoopRunsOutOfGasAndLeavesNothing() {
        Address contract = deploy(tiny.entry("execute", 3, tiny.keep("k", tiny.text("v")), ENDLESS, tiny.done()));

        chain.execute(ALICE, contract, "{}").fails("out of gas in location: wasm contract");
        assertThat(kept(contract, "k")).isEmpty();
    }

    @Test
    void endlessLoopThroughABranchTableEndsToo() {
        assertThat(attempt(hex("0340"), number(0), hex("0e 00 00 0b")).log()).contains("out of gas");
    }

    @Test
    void endlessQueryEndsAtTheLimitOfAllQueries() {
        chain.ask(deploy(tiny.entry("query", 2, ENDLESS, tiny.done())), "{}").fails("out of gas");
    }

    @Test
    void endlessStartFunctionEnds() {
        // After the 20 imports come the four functions that every tiny contract has.
        tiny.withSection(8, hex("18")).procedure(ENDLESS);

        chain.instantiate(ALICE, chain.store(tiny.bytes()), "{}").fails("out of gas");
    }

    @Test
    void endlessRecursionIsStopped() {
        Address contract = deploy(tiny.entry("execute", 3, tiny.callOwn(argument(0), argument(1), argument(2))));

        chain.execute(ALICE, contract, "{}").fails("call stack exhausted: more than 1000 nested calls");
    }

    @Test
    void manyCallsInARowAreNotMistakenForDepth() {
        ByteString once = tiny.call("debug", tiny.text("hello"));

        assertThat(attempt(ByteString.copyFrom(Collections.nCopies(1_500, once))))
                .isEqualTo(Outcome.OK);
    }

    @Test
    void memoryGrowsToThirtyTwoMebibytesAndNoFurther() {
        // Grows by a page until that is refused.
        Address contract = run(
                hex("0340"),
                number(1),
                hex("4000"),
                number(-1),
                hex("47 0d00 0b"),
                tiny.keepNumber("pages", hex("3f00")));

        assertThat(keptNumber(contract, "pages")).isEqualTo(512);
    }

    @Test
    void memoryBombFailsItsTransaction() {
        assertThat(attempt(number(60_000), hex("4000 1a"), number(1 << 30), number(1), hex("360000"))
                        .log())
                .contains("out of bounds memory access");
    }

    @Test
    void contractThatAsksItselfWithoutEndIsRefusedAnAnswer() {
        Address self = DerivedAddresses.predictableContract(
                Bytes.sha256(selfAsker()), ALICE.address(), Bytes.utf8("s"), ByteString.EMPTY);
        chain.call(
                        ALICE,
                        MsgInstantiateContract2.newBuilder()
                                .setSender(ALICE.toString())
                                .setCodeId(chain.store(selfAsker()))
                                .setLabel("l")
                                .setSalt(Bytes.utf8("s"))
                                .setMsg(Bytes.utf8(
                                        "{\"wasm\":{\"smart\":{\"contract_addr\":\"" + self + "\",\"msg\":\"e30=\"}}}"))
                                .build())
                .succeeds();

        // Each level fails once the innermost has been refused, and none for lack of gas or stack.
        chain.ask(self, "{}").fails("Aborted: {\"ok\":{\"error\":\"codespace: wasm, code: 29\"}}");
    }

    @Test
    void keysThatStayOnTheHeapArePaidForByTheirLength() {
        ByteString key = tiny.region(ByteString.copyFrom(new byte[64 * 1024]));
        ByteString removal = tiny.call("db_remove", key);
        ByteString scan = tiny.call("db_scan", key, key, number(1)).concat(hex("1a"));

        // A mebibyte of either takes twice the gas at hand, which is a fiftieth of the most.
        assertThat(attempt(ByteString.copyFrom(Collections.nCopies(16, removal)))
                        .log())
                .contains("out of gas");
        assertThat(attempt(ByteString.copyFrom(Collections.nCopies(8, scan))).log())
                .contains("out of gas");
    }

    @Test
    void resultsOfOneTransactionAreBoundedTogether() {
        ByteString wordy = tiny.result(
                "{'ok':{'messages':[],'attributes':[{'key':'k','value':'%s'}],'events':[]}}", "v".repeat(400_000));
        Address contract = deploy(tiny.entry("execute", 3, wordy));
        Message call = chain.execute(ALICE, contract, "{}").messages().get(0);

        chain.call(ALICE, call, call, call, call, call).succeeds();
        chain.call(ALICE, call, call, call, call, call, call).fails("returned more than 2097152 bytes in all");
    }

    @Test
    void nestedQueriesCannotEachHoldAllTheirMemory() {
        tiny.withSection(5, hex("01 00 8004"))
                .entry("execute", 3, tiny.keep("request", argument(2)), tiny.done())
                .entry(
                        "query",
                        2,
                        tiny.call("abort", tiny.call("query_chain", tiny.call("db_read", tiny.text("request")))),
                        tiny.done());
        Address self = deploy(tiny);
        String request = "{'wasm':{'smart':{'contract_addr':'%s','msg':'e30='}}}";
        chain.execute(ALICE, self, request, self).succeeds();
        Address asker = deploy(new TinyContract()
                .marker("asker")
                .entry("execute", 3, tiny.call("query_chain", argument(2)), hex("1a 00")));

        // Each level costs 256,000 for its 512 pages. The fourth may not ask, where the tenth would otherwise be the
        // last.
        assertThat(chain.execute(ALICE, asker, request, self).send().gasUsed()).isBetween(700_000L, 1_500_000L);
    }

    @Test
    void goingRoundMoreCodesThanAreKeptDoesNotCompileWithoutEnd() {
        ByteString round = askingThirteenCodes("{'wasm':{'smart':{'contract_addr':'%s','msg':'e30='}}}");

        assertThat(attempt(hex("0340"), round, hex("0c00 0b")).log()).contains("compiled more than 24 times");
    }

    @Test
    void askingAboutAContractDoesNotCompileItsCode() {
        ByteString round = askingThirteenCodes("{'wasm':{'contract_info':{'contract_addr':'%s'}}}");

        assertThat(attempt(round, round, round)).isEqualTo(Outcome.OK);
    }

    @Test
    void badPointersAndTrapsFailTheCallAndNotTheChain() {
        assertThat(attempt(tiny.call("debug", number(-4))).log()).contains("Could not dereference");
        assertThat(attempt(tiny.call("debug", number(0x70000))).log()).contains("Region is invalid");
        assertThat(attempt(number(1), number(0), hex("6d 1a")).log()).contains("divide by zero");
        assertThat(attempt(hex("00")).log()).containsIgnoringCase("unreachable");
    }

    @Test
    void timeRunsOutForTheWholeTransactionEvenInACappedPart() {
        GasMeter transaction = new GasMeter(Limits.TX_GAS);
        transaction.ranWasmFor(Duration.ofSeconds(6).toNanos());

        assertThatThrownBy(() -> transaction
                        .capped(1_000)
                        .ranWasmFor(Duration.ofSeconds(5).toNanos()))
                .hasMessageContaining("ran for more than 10 seconds");
        assertThat(transaction.isExhausted()).isTrue();
    }

    /** Keeps its instantiate message, and on a query puts that to the chain and aborts with the answer. */
    private static ByteString selfAsker() {
        TinyContract asker = new TinyContract();
        asker.entry("instantiate", 3, asker.keep("request", argument(2)), asker.done());
        return asker.entry(
                        "query",
                        2,
                        asker.call("abort", asker.call("query_chain", asker.call("db_read", asker.text("request")))),
                        asker.done())
                .bytes();
    }

    /** One more than a process keeps compiled. */
    private ByteString askingThirteenCodes(String request) {
        return ByteString.copyFrom(IntStream.range(0, 13)
                .mapToObj(index -> deploy(new TinyContract().marker("code" + index)))
                .map(other ->
                        tiny.call("query_chain", tiny.result(request, other)).concat(hex("1a")))
                .toList());
    }
}
