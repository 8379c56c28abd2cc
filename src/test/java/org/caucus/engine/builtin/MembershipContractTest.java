package org.caucus.engine.builtin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.engine.builtin.Dao.member;
import static org.caucus.protocol.Literals.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembershipContractTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address group =
            create(member(ALICE, 3) + "," + member(BOB, 0)).created();

    @Test
    void weightZeroIsAMemberAndNullIsNot() {
        chain.ask(group, "{'member':{'addr':'%s'}}", BOB).answers("{'weight':0}");
        chain.ask(group, "{'member':{'addr':'%s'}}", CAROL).answers("{'weight':null}");
        chain.ask(group, "{'total_weight':{}}").answers("{'weight':3}");
        chain.ask(group, "{'admin':{}}").answers("{'admin':'%s'}", OPERATOR);
    }

    @Test
    void groupMayBeEmptyAndHaveNoAdmin() {
        Address empty = chain.instantiate(ALICE, "membership", "{'members':[]}").created();

        chain.ask(empty, "{'admin':{}}").answers("{'admin':null}");
        chain.ask(empty, "{'list_members':{}}").answers("{'members':[]}");
        chain.ask(empty, "{'total_weight':{}}").answers("{'weight':0}");
    }

    @Test
    void repeatedMemberIsRefusedEvenBeforeTheAdminIsChecked() {
        String repeated = String.join(",", member(ALICE, 1), member(BOB, 1), member(ALICE, 2));

        create(repeated).fails("Message contained duplicate member: " + ALICE);
        chain.execute(BOB, group, "{'update_members':{'remove':[],'add':[%s]}}", repeated)
                .fails("Message contained duplicate member: " + ALICE);
    }

    @Test
    void totalMayFillAllSixtyFourBitsButNoMore() {
        update("", member(CAROL, "18446744073709551612")).succeeds();

        chain.ask(group, "{'total_weight':{}}").answers("{'weight':18446744073709551615}");
        update("", member(DAVE, 1)).fails("Overflow");
        create(member(ALICE, "18446744073709551615") + "," + member(BOB, 1))
                .fails("index: 0: Cannot Add with given operands");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'update_admin':{'admin':'%s'}}",
                "{'update_members':{'remove':['%s'],'add':[]}}",
                "{'add_hook':{'addr':'%s'}}",
                "{'remove_hook':{'addr':'%s'}}"
            })
    void onlyTheAdminChangesAnythingAndOnlyWithAddressesOfThisChain(String message) {
        chain.execute(ALICE, group, message, ALICE).fails("Caller is not admin");
        chain.execute(OPERATOR, group, message, TestChain.FOREIGN).fails("another chain");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{'update_admin':{'admin':'%s'}}", "{'add_hook':{'addr':'%s'}}", "{'remove_hook':{'addr':'%s'}}"
            })
    void namedAddressIsCheckedBeforeTheCaller(String message) {
        chain.execute(ALICE, group, message, TestChain.FOREIGN).fails("Generic error: addr_validate errored: ");
    }

    @Test
    void overflowIsFoundBeforeALaterMembersBadAddress() {
        update("'" + TestChain.FOREIGN + "'", member(DAVE, "18446744073709551615"))
                .fails("Overflow: Cannot Add");
    }

    @Test
    void groupWithoutAnAdminStoresNull() {
        chain.execute(OPERATOR, group, "{'update_admin':{}}").succeeds();

        assertThat(chain.raw(group, "admin")).isEqualTo(tree("null"));
        chain.ask(group, "{'admin':{}}").answers("{'admin':null}");
    }

    @Test
    void groupOfAnOlderFileWithNoRecordOfAnAdminIsLocked() {
        Address old = chain.instantiate(ALICE, "membership", "{'admin':'%s','members':[]}", ALICE)
                .created();
        chain.removeState(old, "admin");

        chain.ask(old, "{'admin':{}}").answers("{'admin':null}");
        chain.execute(ALICE, old, "{'update_admin':{}}").fails("Caller is not admin");
    }

    @Test
    void limitHasThirtyTwoBits() {
        assertThat(chain.ask(group, "{'list_members':{'limit':4294967295}}").all("addr"))
                .isNotEmpty();
        chain.ask(group, "{'list_members':{'limit':4294967296}}").fails("Error parsing into type");
    }

    @Test
    void adminHandsOverOrLocksTheGroupForEver() {
        chain.execute(OPERATOR, group, "{'update_admin':{'admin':'%s'}}", BOB)
                .reports("action=update_admin admin=%s sender=%s", BOB, OPERATOR);
        update("", "").fails("Caller is not admin");
        chain.execute(BOB, group, "{'update_admin':{}}").reports("action=update_admin admin=None sender=%s", BOB);

        chain.execute(BOB, group, "{'update_admin':{'admin':'%s'}}", BOB).fails("Caller is not admin");
    }

    @Test
    void updateOverwritesThenRemovesAndSkipsNonMembers() {
        update("'%s','%s','%s'".formatted(BOB, CAROL, DAVE), member(ALICE, 5) + "," + member(CAROL, 7))
                .reports("action=update_members added=2 removed=3 sender=%s", OPERATOR);

        chain.ask(group, "{'list_members':{}}").answers("{'members':[%s]}", member(ALICE, 5));
        chain.ask(group, "{'total_weight':{}}").answers("{'weight':5}");
    }

    @Test
    void hooksAreKeptInOrderOfRegistration() {
        chain.execute(OPERATOR, group, "{'remove_hook':{'addr':'%s'}}", BOB).fails("not found");
        for (Person hook : List.of(CAROL, BOB, ALICE)) {
            chain.execute(OPERATOR, group, "{'add_hook':{'addr':'%s'}}", hook)
                    .reports("action=add_hook hook=%s sender=%s", hook, OPERATOR);
        }
        chain.execute(OPERATOR, group, "{'add_hook':{'addr':'%s'}}", BOB)
                .fails("Given address already registered as a hook");
        chain.execute(OPERATOR, group, "{'remove_hook':{'addr':'%s'}}", BOB)
                .reports("action=remove_hook hook=%s sender=%s", BOB, OPERATOR);
        chain.execute(OPERATOR, group, "{'remove_hook':{'addr':'%s'}}", BOB)
                .fails("Given address not registered as a hook");

        chain.ask(group, "{'hooks':{}}").answers("{'hooks':['%s','%s']}", CAROL, ALICE);
    }

    @Test
    void failingHookUndoesTheUpdate() {
        chain.execute(OPERATOR, group, "{'add_hook':{'addr':'%s'}}", group).succeeds();

        update("", member(CAROL, 1)).fails("unknown variant `member_changed_hook`");

        chain.ask(group, "{'member':{'addr':'%s'}}", CAROL).answers("{'weight':null}");
    }

    @Test
    void heightGivesTheValueAtTheStartOfThatBlock() {
        long born = chain.height();
        long raised = update("", member(ALICE, 4)).succeeds().height();
        long removed =
                update("'%s'".formatted(ALICE), member(ALICE, 9)).succeeds().height();

        assertWeights(born, null, 0);
        assertWeights(raised, 3, 3);
        assertWeights(removed, 4, 4);
        assertWeights(removed + 1, null, 0);
        update("", member(ALICE, 6)).succeeds();
        assertWeights(removed + 1, null, 0);
        assertWeights("18446744073709551615", 6, 6);
    }

    @Test
    void pagesHoldTenByDefaultAndThirtyAtMostInAddressOrder() {
        List<String> made = IntStream.range(0, 35)
                .mapToObj(number -> TestChain.nobody(number).toString())
                .toList();
        List<String> sorted = made.stream().sorted().toList();
        Address large = create(made.stream().map(address -> member(address, 1)).collect(joining(",")))
                .created();
        String after = "{'list_members':{'start_after':'%s','limit':30}}";

        assertThat(chain.ask(large, "{'list_members':{}}").all("addr")).isEqualTo(sorted.subList(0, 10));
        assertThat(chain.ask(large, "{'list_members':{'limit':99}}").all("addr"))
                .isEqualTo(sorted.subList(0, 30));
        assertThat(chain.ask(large, "{'list_members':{'limit':0}}").all("addr")).isEmpty();
        assertThat(chain.ask(large, after, sorted.get(29)).all("addr")).isEqualTo(sorted.subList(30, 35));
        assertThat(chain.ask(large, after, ALICE).all("addr"))
                .isEqualTo(sorted.stream()
                        .filter(address -> address.compareTo(ALICE.toString()) > 0)
                        .limit(30)
                        .toList());
        chain.ask(large, after, TestChain.FOREIGN).fails("another chain");
    }

    @Test
    void membersAndTotalLieUnderTheKeysOfCwPlus() {
        assertThat(chain.raw(group, "\0\7members" + ALICE)).isEqualTo(tree("3"));
        assertThat(chain.raw(group, "total")).isEqualTo(tree("3"));
        assertThat(chain.raw(group, "admin")).isEqualTo(tree("'%s'", OPERATOR));
        assertThat(chain.raw(group, "contract_info").get("contract").asText()).isEqualTo("caucus:membership");
    }

    private void assertWeights(Object height, Integer ofAlice, int total) {
        chain.ask(group, "{'member':{'addr':'%s','at_height':%s}}", ALICE, height)
                .answers("{'weight':%s}", ofAlice);
        chain.ask(group, "{'total_weight':{'at_height':%s}}", height).answers("{'weight':%s}", total);
    }

    private Call create(String members) {
        return chain.instantiate(ALICE, "membership", "{'admin':'%s','members':[%s]}", OPERATOR, members);
    }

    private Call update(String remove, String add) {
        return chain.execute(OPERATOR, group, "{'update_members':{'remove':[%s],'add':[%s]}}", remove, add);
    }
}
