package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.ERIN;
import static org.caucus.protocol.Literals.tree;

import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DepositsTest {

    private static final String UCAU = "{'native':'ucau'}";

    @AutoClose
    private final TestChain chain = new TestChain();

    @Test
    void nativeDepositMustBeExactAndIsCheckedBeforeMembership() {
        Dao dao = Dao.twoOfThree(chain, deposit(UCAU, true));
        Coin other = Coin.of(10, "uatom");
        chain.mint(ERIN, other);

        dao.propose(ERIN).fails("No funds sent");
        dao.propose(ERIN).paying(other, Coin.of(10, "ucau")).fails("Sent more than one denomination");
        dao.propose(ERIN).paying(other).fails("Must send reserve token 'ucau'");
        dao.propose(ERIN).paying(9).fails("Invalid native deposit amount");
        dao.propose(ERIN).paying(11).fails("Invalid native deposit amount");
        dao.propose(ERIN).paying(10).fails("Unauthorized");
    }

    @Test
    void executionAlwaysRefundsAndDoesSoFirst() {
        Dao dao = Dao.of(chain, deposit(UCAU, false), 2);
        dao.propose(ALICE).paying(10).succeeds();
        assertThat(chain.balance(dao.vote())).isEqualTo(10);
        assertThat(dao.proposal(1).get("deposit"))
                .isEqualTo(tree("{'amount':'10','denom':{'native':'ucau'},'refund_failed_proposals':false}"));

        TxResult result = dao.execute(BOB, 1).succeeds();

        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE);
        assertThat(Call.eventsOf(result, "transfer"))
                .extracting(event -> event.value("recipient").orElseThrow())
                .endsWith(ALICE.toString(), Dao.PAYEE.toString());
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 10"})
    void closeRefundsOnlyIfTheFlagIsSet(boolean refund, long kept) {
        Dao dao = Dao.twoOfThree(chain, deposit(UCAU, refund));
        dao.propose(ALICE).paying(10).succeeds();
        dao.endVoting();

        dao.close(BOB, 1).succeeds();

        assertThat(chain.balance(dao.vote())).isEqualTo(kept);
        assertThat(chain.balance(ALICE)).isEqualTo(TestChain.GIFT - TestChain.FEE - kept);
    }

    @ParameterizedTest
    @CsvSource({"true, 10", "false, 20"})
    void earlyRejectionRefundsOnceIfTheFlagIsSet(boolean refund, long kept) {
        Dao dao = Dao.of(chain, deposit(UCAU, refund) + ",'threshold':{'absolute_count':{'weight':3}}", 1, 1, 1);
        dao.propose(ALICE).paying(10).succeeds();
        dao.propose(ALICE).paying(10).succeeds();

        dao.cast(BOB, 1, "no").succeeds();
        dao.cast(CAROL, 1, "no").succeeds();
        dao.endVoting();
        dao.close(BOB, 1).fails("Cannot close completed or passed proposals");

        assertThat(chain.balance(dao.vote())).isEqualTo(kept);
    }

    @Test
    void depositOfAProposalBornRejectedAndCoinsNotDueStayInVote() {
        Dao dao = Dao.twoOfThree(chain, deposit(UCAU, true));
        dao.proposeUntil(ALICE, "{'at_time':'1'}").paying(10).succeeds();
        dao.close(ALICE, 1).fails("Cannot close completed or passed proposals");
        dao.reconfigure("'threshold':{'absolute_count':{'weight':1}}").succeeds();

        dao.propose(ALICE).paying(7).succeeds();
        dao.execute(ALICE, 2).succeeds();

        assertThat(chain.balance(dao.vote())).isEqualTo(17);
    }

    @Test
    void strangersPayTheOpenDepositAndElseTheOrdinaryOne() {
        String open =
                ",'open_proposal_deposit':{'amount':'50','denom':{'native':'ucau'},'refund_failed_proposals':true}";
        Dao dao = Dao.twoOfThree(chain, deposit(UCAU, true) + open + ",'open_proposal_submission':true");
        dao.propose(ERIN).paying(10).fails("Invalid native deposit amount");
        dao.propose(ERIN).paying(50).succeeds();
        dao.propose(ALICE).paying(10).succeeds();

        dao.reconfigure(deposit(UCAU, true) + ",'open_proposal_submission':true")
                .succeeds();
        dao.propose(ERIN).paying(10).succeeds();

        dao.reconfigure(deposit(UCAU, true) + open).succeeds();
        dao.propose(ERIN).paying(10).fails("Unauthorized");
        dao.endVoting();
        dao.close(BOB, 1).succeeds();
        assertThat(chain.balance(dao.vote())).isEqualTo(20);
    }

    @Test
    void tokenDepositIsDrawnFromAnAllowanceAndRefunded() {
        Address token = token();
        Dao dao = Dao.twoOfThree(chain, deposit("{'cw20':'%s'}".formatted(token), true));
        dao.propose(ALICE).fails("No allowance for this account");
        allow(token, dao);

        dao.propose(ALICE).succeeds();
        chain.ask(token, "{'balance':{'address':'%s'}}", dao.vote()).answers("{'balance':'10'}");

        dao.endVoting();
        dao.close(BOB, 1).succeeds();
        chain.ask(token, "{'balance':{'address':'%s'}}", ALICE).answers("{'balance':'10'}");
    }

    @Test
    void automaticExecutionCollectsTheTokenBeforeRefundingIt() {
        Address token = token();
        Dao dao = Dao.of(chain, deposit("{'cw20':'%s'}".formatted(token), false) + ",'automatic_execution':true", 2);
        allow(token, dao);

        assertThat(Call.eventsOf(dao.propose(ALICE).succeeds(), "wasm"))
                .extracting(event -> event.value("action").orElseThrow())
                .containsExactly("propose", "transfer_from", "transfer", "execute");
        chain.ask(token, "{'balance':{'address':'%s'}}", ALICE).answers("{'balance':'10'}");
    }

    private Address token() {
        return chain.instantiate(
                        ALICE,
                        "cw20",
                        "{'name':'Token','symbol':'TOK','decimals':0,'initial_balances':[{'address':'%s','amount':'10'}]}",
                        ALICE)
                .created();
    }

    private void allow(Address token, Dao dao) {
        chain.execute(ALICE, token, "{'increase_allowance':{'spender':'%s','amount':'10'}}", dao.vote())
                .succeeds();
    }

    private static String deposit(String denom, boolean refund) {
        return "'proposal_deposit':{'amount':'10','denom':%s,'refund_failed_proposals':%s}".formatted(denom, refund);
    }
}
