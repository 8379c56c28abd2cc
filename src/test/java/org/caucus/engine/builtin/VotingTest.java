package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.tree;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class VotingTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    @ParameterizedTest
    @CsvFileSource(resources = "/org/caucus/engine/tallies.csv", delimiter = '|')
    void ballotsGiveTheStatusOfACompiledCw3(
            String rule, int total, int yes, int no, int abstain, int veto, String before, String after) {
        Dao dao = Dao.of(chain, "'threshold':" + rule, yes, no, abstain, veto, total - yes - no - abstain - veto);

        dao.propose(ALICE).succeeds();
        castIfAble(dao, BOB, no, "no");
        castIfAble(dao, CAROL, abstain, "abstain");
        castIfAble(dao, DAVE, veto, "veto");

        assertThat(dao.status(1)).isEqualTo(before);
        dao.endVoting();
        assertThat(dao.status(1)).isEqualTo(after);
    }

    @Test
    void secondYesPassesAndALateBallotIsStillRecorded() {
        Dao dao = proposed("");

        dao.cast(BOB, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Passed", BOB);
        dao.cast(CAROL, 1, "no").reports("action=vote sender=%s proposal_id=1 status=Passed", CAROL);

        chain.ask(dao.vote(), "{'vote':{'proposal_id':1,'voter':'%s'}}", CAROL)
                .answers("{'vote':{'proposal_id':1,'voter':'%s','vote':'no','weight':1}}", CAROL);
    }

    @Test
    void rejectedProposalStillTakesFirstBallots() {
        Dao dao = Dao.of(chain, "'threshold':{'absolute_count':{'weight':3}}", 1, 1, 1);
        dao.propose(ALICE).succeeds();

        dao.cast(BOB, 1, "no").reports("action=vote sender=%s proposal_id=1 status=Rejected", BOB);
        dao.cast(CAROL, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Rejected", CAROL);
    }

    @Test
    void executedProposalTakesNoBallotEvenBeforeExpiryIsChecked() {
        Dao dao = proposed("");
        dao.cast(BOB, 1, "yes").succeeds();
        dao.execute(BOB, 1).succeeds();
        dao.endVoting();

        dao.cast(CAROL, 1, "yes").fails("Proposal is not open");
    }

    @Test
    void votingEndsInTheBlockOfTheExpiry() {
        Dao dao = proposed("'max_voting_period':{'height':2}");

        dao.cast(BOB, 1, "abstain").succeeds();
        dao.cast(CAROL, 1, "yes").fails("Proposal voting period has expired");
        dao.cast(DAVE, 1, "yes").fails("Proposal voting period has expired");
    }

    @Test
    void memberAddedAfterProposalCannotVote() {
        Dao dao = proposed("");
        dao.setWeight(DAVE, 5);

        dao.cast(DAVE, 1, "yes").fails("Unauthorized");
    }

    @Test
    void memberRemovedOrReweightedAfterProposalVotesWithTheOldWeight() {
        Dao dao = proposed("");
        dao.setWeight(BOB, 50);
        dao.remove(CAROL);

        dao.cast(BOB, 1, "no").succeeds();
        dao.cast(CAROL, 1, "yes").succeeds();

        assertThat(dao.stored(1).get("votes")).isEqualTo(tree("{'yes':2,'no':1,'abstain':0,'veto':0}"));
        assertThat(dao.proposal(1).get("threshold"))
                .isEqualTo(tree("{'absolute_count':{'weight':2,'total_weight':3}}"));
    }

    @Test
    void memberAddedInTheBlockOfTheProposalCountsInTheTotalButCannotVote() {
        Dao dao = Dao.of(chain, "'open_proposal_submission':true", 1, 1);
        Call add = chain.execute(
                OPERATOR, dao.group(), "{'update_members':{'remove':[],'add':[%s]}}", Dao.member(CAROL, 5));

        chain.call(
                        OPERATOR,
                        add.messages().get(0),
                        dao.propose(OPERATOR).messages().get(0))
                .succeeds();

        assertThat(dao.stored(1).get("total_weight").asInt()).isEqualTo(7);
        dao.cast(CAROL, 1, "yes").fails("Unauthorized");
    }

    @Test
    void memberOfWeightZeroCannotVote() {
        Dao dao = Dao.of(chain, "", 1, 1, 0);
        dao.propose(ALICE).succeeds();

        dao.cast(CAROL, 1, "yes").fails("Unauthorized");
    }

    @Test
    void ballotIsFinalWithoutRevoting() {
        Dao dao = proposed("");

        dao.cast(ALICE, 1, "yes").fails("Already voted on this proposal");
        dao.cast(ALICE, 1, "no").fails("Already voted on this proposal");
    }

    @Test
    void revoteMovesTheWeightAndMustDiffer() {
        Dao dao = proposed("'revoting':true");

        dao.cast(ALICE, 1, "yes").fails("Already cast this vote");
        dao.cast(ALICE, 1, "abstain").reports("action=vote sender=%s proposal_id=1 status=Open", ALICE);

        assertThat(dao.stored(1).get("votes")).isEqualTo(tree("{'yes':0,'no':0,'abstain':1,'veto':0}"));
        assertThat(chain.ask(dao.vote(), "{'list_votes':{'proposal_id':1}}").all("vote"))
                .containsExactly("abstain");
    }

    @Test
    void revotingAllowsAnEarlyPassButNoEarlyRejection() {
        Dao dao = proposed("'revoting':true");
        dao.cast(BOB, 1, "no").succeeds();

        dao.cast(CAROL, 1, "no").reports("action=vote sender=%s proposal_id=1 status=Open", CAROL);
        dao.cast(BOB, 1, "yes").reports("action=vote sender=%s proposal_id=1 status=Passed", BOB);
        dao.cast(BOB, 1, "no").fails("Already voted on this proposal");
    }

    @Test
    void ballotsAndVotersArePagedByAddress() {
        Dao dao = proposed("");
        dao.cast(BOB, 1, "no").succeeds();
        dao.cast(CAROL, 1, "veto").succeeds();
        dao.propose(BOB).succeeds();
        List<String> sorted =
                Stream.of(ALICE, BOB, CAROL).map(Person::toString).sorted().toList();

        assertThat(chain.ask(dao.vote(), "{'list_votes':{'proposal_id':1}}").all("voter"))
                .isEqualTo(sorted);
        assertThat(chain.ask(dao.vote(), "{'list_votes':{'proposal_id':1,'start_after':'%s','limit':1}}", sorted.get(0))
                        .all("voter"))
                .containsExactly(sorted.get(1));
        chain.ask(dao.vote(), "{'list_voters':{'start_after':'%s','limit':1}}", sorted.get(0))
                .answers("{'voters':[{'addr':'%s','weight':1}]}", sorted.get(1));
    }

    @Test
    void voterAndThresholdAreThoseOfToday() {
        Dao dao = proposed("");
        dao.setWeight(ALICE, 7);
        dao.remove(BOB);

        chain.ask(dao.vote(), "{'voter':{'address':'%s'}}", ALICE).answers("{'weight':7}");
        chain.ask(dao.vote(), "{'voter':{'address':'%s'}}", BOB).answers("{'weight':null}");
        chain.ask(dao.vote(), "{'threshold':{}}").answers("{'absolute_count':{'weight':2,'total_weight':8}}");
    }

    private Dao proposed(String settings) {
        Dao dao = Dao.twoOfThree(chain, settings);
        dao.propose(ALICE).succeeds();
        return dao;
    }

    private static void castIfAble(Dao dao, Person voter, int weight, String choice) {
        if (weight > 0) {
            dao.cast(voter, 1, choice).succeeds();
        }
    }
}
