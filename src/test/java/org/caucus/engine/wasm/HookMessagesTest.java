package org.caucus.engine.wasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.ERIN;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.engine.Person;
import org.caucus.engine.builtin.cw20.Cw20Contract;
import org.caucus.engine.builtin.membership.MembershipContract;
import org.caucus.protocol.Literals;
import org.junit.jupiter.api.Test;

/** What the built-in contracts send to other people's contracts, as a probe receives it. */
class HookMessagesTest {

    private final Probe probe = new Probe();
    private final Bench bench = new Bench(probe, new MembershipContract(), new Cw20Contract());
    private final Address listener = bench.instantiate(1, "{}");

    @Test
    void groupReportsSortedAdditionsThenRealRemovalsAndEvenNothing() {
        List<String> added =
                Stream.of(CAROL, DAVE).map(Person::toString).sorted().toList();
        Address group = bench.instantiate(
                2,
                "{'admin':'%s','members':[{'addr':'%s','weight':1},{'addr':'%s','weight':2}]}",
                ALICE,
                BOB,
                added.get(0));
        bench.execute(group, "{'add_hook':{'addr':'%s'}}", listener);

        bench.execute(
                group,
                "{'update_members':{'remove':['%s','%s'],'add':[{'addr':'%s','weight':3},{'addr':'%s','weight':2}]}}",
                ERIN,
                BOB,
                added.get(1),
                added.get(0));
        bench.execute(group, "{'update_members':{'remove':[],'add':[]}}");

        assertThat(probe.messages)
                .map(Literals::tree)
                .containsExactly(
                        tree("""
                        {'member_changed_hook':{'diffs':[{'key':'%s','old':2,'new':2},{'key':'%s','old':null,'new':3},
                                                         {'key':'%s','old':1,'new':null}]}}""", added.get(0), added.get(1), BOB), tree("{'member_changed_hook':{'diffs':[]}}"));
    }

    @Test
    void tokenNamesWhoeverSentItNotWhoOwnedIt() {
        Address token = bench.instantiate(
                3,
                "{'name':'Token','symbol':'TOK','decimals':0,'initial_balances':[{'address':'%s','amount':'9'}]}",
                ALICE);
        bench.execute(token, "{'increase_allowance':{'spender':'%s','amount':'2'}}", BOB);

        bench.execute(token, "{'send':{'contract':'%s','amount':'1','msg':'e30='}}", listener);
        bench.send(
                BOB,
                MsgExecuteContract.newBuilder()
                        .setSender(BOB.toString())
                        .setContract(token.toString())
                        .setMsg(json(
                                "{'send_from':{'owner':'%s','contract':'%s','amount':'2','msg':''}}",
                                ALICE, listener)));

        assertThat(probe.messages)
                .map(Literals::tree)
                .containsExactly(
                        tree("{'receive':{'sender':'%s','amount':'1','msg':'e30='}}", ALICE),
                        tree("{'receive':{'sender':'%s','amount':'2','msg':''}}", BOB));
        assertThat(bench.stored(token, "\0\7balance" + listener)).isEqualTo("\"3\"");
    }
}
