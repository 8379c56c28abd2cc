package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.ERIN;

import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ExecutingTest {

    private static final String NOT_PASSED = "Proposal must have passed and not yet been executed";
    private static final String CANNOT_CLOSE = "Cannot close completed or passed proposals";
    private static final String QUORUM = "'threshold':{'threshold_quorum':{'threshold':'0.5','quorum':'0.3'}}";

    @AutoClose
    private final TestChain chain = new TestChain();

    @Test
    void anyoneExecutesAPassedProposalOnceAndTheWalletPays() {
        Dao dao = Dao.twoOfThree(chain, "");
        dao.propose(ALICE).succeeds();
        dao.execute(ALICE, 1).fails(NOT_PASSED);
        dao.cast(BOB, 1, "yes").succeeds();
        dao.endVoting();

        dao.execute(ERIN, 1).reports("action=execute sender=%s proposal_id=1", ERIN);

        dao.execute(ERIN, 1).fails(NOT_PASSED);
        assertThat(dao.status(1)).isEqualTo("executed");
        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(100);
        assertThat(chain.balance(dao.wallet())).isEqualTo(900);
    }

    @Test
    void emptyProposalIsStillForwardedToTheWallet() {
        Dao dao = Dao.of(chain, "", 2);
        dao.propose(ALICE, "").succeeds();

        assertThat(Call.eventsOf(dao.execute(ALICE, 1).succeeds(), "execute"))
                .extracting(event -> event.value("_contract_address").orElseThrow())
                .containsExactly(dao.vote().toString(), dao.wallet().toString());
    }

    @Test
    void failedExecutionPaysNothingAndCanBeTriedAgain() {
        Dao dao = Dao.of(chain, "", 2);
        dao.propose(ALICE, Dao.send(Dao.PAYEE, 600) + "," + Dao.send(Dao.PAYEE, 600))
                .succeeds();

        dao.execute(ALICE, 1).fails("insufficient funds");
        assertThat(dao.status(1)).isEqualTo("passed");
        assertThat(chain.balance(Dao.PAYEE)).isZero();

        chain.call(BOB, TestChain.payment(BOB, dao.wallet(), 200)).succeeds();
        dao.execute(ALICE, 1).succeeds();
        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(1_200);
    }

    @Test
    void proposalCannotExecuteItselfAgain() {
        Dao dao = Dao.of(chain, "", 2);
        dao.propose(ALICE, Dao.callOf(dao.vote(), "{'execute':{'proposal_id':1}}"))
                .succeeds();

        dao.execute(ALICE, 1).fails(NOT_PASSED);
    }

    @Test
    void executorMemberAdmitsCurrentMembersOfAnyWeight() {
        Dao dao = Dao.of(chain, "'executor':'member'", 2, 1, 0);
        dao.execute(ERIN, 1).fails("not found");
        dao.propose(ALICE).succeeds();
        dao.remove(BOB);

        dao.execute(ERIN, 1).fails("Unauthorized");
        dao.execute(BOB, 1).fails("Unauthorized");
        dao.execute(CAROL, 1).succeeds();
    }

    @Test
    void executorOnlyAdmitsThatAddressAndIsCheckedAfterTheStatus() {
        Dao dao = Dao.twoOfThree(chain, "'executor':{'only':'%s'}".formatted(ERIN));
        dao.propose(ALICE).succeeds();
        dao.execute(ALICE, 1).fails(NOT_PASSED);
        dao.cast(BOB, 1, "yes").succeeds();

        dao.execute(ALICE, 1).fails("Unauthorized");
        dao.execute(ERIN, 1).succeeds();
    }

    @Test
    void anyoneClosesAnExpiredProposalOnce() {
        Dao dao = Dao.twoOfThree(chain, "");
        dao.propose(ALICE).succeeds();
        dao.close(ERIN, 1).fails("Proposal must expire before you can close it");
        dao.endVoting();
        assertThat(dao.status(1)).isEqualTo("rejected");
        assertThat(dao.stored(1).get("status").asText()).isEqualTo("open");

        dao.close(ERIN, 1).reports("action=close sender=%s proposal_id=1", ERIN);

        assertThat(dao.stored(1).get("status").asText()).isEqualTo("rejected");
        dao.close(ERIN, 1).fails(CANNOT_CLOSE);
        dao.execute(ERIN, 1).fails(NOT_PASSED);
    }

    @Test
    void passThatComesFromExpiryCannotBeClosedAndNeedsExecute() {
        Dao dao = Dao.twoOfThree(chain, QUORUM + ",'automatic_execution':true");
        dao.propose(ALICE).succeeds();
        dao.endVoting();

        dao.close(BOB, 1).fails(CANNOT_CLOSE);
        assertThat(chain.balance(Dao.PAYEE)).isZero();
        dao.execute(BOB, 1).succeeds();
        dao.close(BOB, 1).fails(CANNOT_CLOSE);
        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(100);
    }

    @Test
    void automaticExecutionRunsInTheCallThatPasses() {
        Dao dao = Dao.of(chain, "'automatic_execution':true", 1, 1, 2);

        dao.propose(ALICE).reports("action=propose sender=%s proposal_id=1 status=Open", ALICE);
        dao.cast(BOB, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Executed", BOB);
        dao.propose(CAROL).reports("action=propose sender=%s proposal_id=2 status=Executed", CAROL);

        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(200);
        dao.execute(ALICE, 2).fails(NOT_PASSED);
    }

    @Test
    void failedAutomaticExecutionUndoesTheBallotOrTheProposal() {
        Dao dao = Dao.of(chain, "'automatic_execution':true", 1, 1, 2);
        dao.propose(ALICE, Dao.send(Dao.PAYEE, 5_000)).succeeds();

        dao.cast(BOB, 1, "yes").fails("insufficient funds");
        dao.propose(CAROL, Dao.send(Dao.PAYEE, 5_000)).fails("insufficient funds");

        chain.ask(dao.vote(), "{'vote':{'proposal_id':1,'voter':'%s'}}", BOB).answers("{'vote':null}");
        assertThat(chain.ask(dao.vote(), "{'list_proposals':{}}").all("status")).containsExactly("open");
    }

    @Test
    void automaticExecutionNeedsTheExecutorToCastThePassingBallot() {
        Dao dao = Dao.twoOfThree(chain, "'automatic_execution':true,'executor':{'only':'%s'}".formatted(CAROL));
        dao.propose(ALICE).succeeds();

        dao.cast(BOB, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Passed", BOB);
        dao.cast(CAROL, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Passed", CAROL);

        assertThat(chain.balance(Dao.PAYEE)).isZero();
    }
}
