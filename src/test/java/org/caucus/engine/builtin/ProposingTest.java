package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.protocol.Literals.tree;

import com.google.protobuf.Message;
import java.util.Collections;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ProposingTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    @Test
    void proposalStartsOpenWithItsProposersYes() {
        Dao dao = Dao.twoOfThree(chain, "'max_voting_period':{'height':100}");

        long height = dao.propose(ALICE)
                .reports("action=propose sender=%s proposal_id=1 status=Open", ALICE)
                .height();

        chain.ask(dao.vote(), "{'proposal':{'proposal_id':1}}")
                .answers("""
                {'id':1,'title':'Pay','description':'Why','msgs':[%s],'status':'open','expires':{'at_height':%s},
                 'threshold':{'absolute_count':{'weight':2,'total_weight':3}},'proposer':'%s','deposit':null}""", Dao.send(Dao.PAYEE, 100), height + 100, ALICE);
        chain.ask(dao.vote(), "{'list_votes':{'proposal_id':1}}")
                .answers("{'votes':[{'proposal_id':1,'voter':'%s','vote':'yes','weight':1}]}", ALICE);
    }

    @Test
    void transferWithoutAMemoIsStoredWithANullOne() {
        Dao dao = Dao.twoOfThree(chain, "");

        dao.propose(ALICE, """
                {'ibc':{'transfer':{'channel_id':'channel-0','to_address':'x','amount':{'denom':'ucau','amount':'1'},
                 'timeout':{'timestamp':'1'}}}}""").succeeds();

        assertThat(dao.proposal(1).at("/msgs/0/ibc/transfer/memo").isNull()).isTrue();
    }

    @Test
    void memberOfWeightZeroMayProposeButAStrangerMayNot() {
        Dao dao = Dao.of(chain, "", 0, 2);

        dao.propose(ALICE).reports("action=propose sender=%s proposal_id=1 status=Open", ALICE);
        dao.propose(DAVE).fails("Unauthorized");
        dao.propose(BOB).reports("action=propose sender=%s proposal_id=2 status=Passed", BOB);
    }

    @Test
    void latestCanOnlyShortenAPeriodInBlocks() {
        Dao dao = Dao.twoOfThree(chain, "'max_voting_period':{'height':100}");

        dao.proposeUntil(ALICE, "{'at_height':50}").succeeds();
        long later = dao.proposeUntil(ALICE, "{'at_height':5000}").succeeds().height();
        long never = dao.proposeUntil(ALICE, "{'never':{}}").succeeds().height();
        dao.proposeUntil(ALICE, "{'at_time':'1'}").fails("Wrong expiration option");

        assertThat(chain.ask(dao.vote(), "{'list_proposals':{}}").all("at_height"))
                .containsExactly("50", Long.toString(later + 100), Long.toString(never + 100));
    }

    @Test
    void periodInSecondsEndsAtTheBlocksTimePlusThePeriod() {
        Dao dao = Dao.twoOfThree(chain, "");

        dao.proposeUntil(ALICE, "{'at_time':'18446744073709551615'}").succeeds();

        long end = chain.sandbox().status().latest().time().plus(Dao.PERIOD).toEpochMilli();
        assertThat(dao.proposal(1).get("expires")).isEqualTo(tree("{'at_time':'%s000000'}", end));
        dao.proposeUntil(ALICE, "{'at_height':50}").fails("Wrong expiration option");
    }

    @Test
    void proposalThatEndsInThePastIsBornRejected() {
        Dao.twoOfThree(chain, "")
                .proposeUntil(ALICE, "{'at_time':'1'}")
                .reports("action=propose sender=%s proposal_id=1 status=Rejected", ALICE);
    }

    @Test
    void proposerWhoMakesTheQuorumPassesAloneByEndingInThePast() {
        Dao.twoOfThree(chain, "'threshold':{'threshold_quorum':{'threshold':'1','quorum':'0.3'}}")
                .proposeUntil(ALICE, "{'at_time':'1'}")
                .reports("action=propose sender=%s proposal_id=1 status=Passed", ALICE);
    }

    @Test
    void groupBelowTheCountCanProposeNothing() {
        Dao dao = Dao.of(chain, "", 1, 1);
        dao.remove(BOB);

        dao.propose(ALICE).fails("Not possible to reach required (passing) weight");
    }

    @Test
    void percentagePassesWithoutYesWhenTheTotalIsZero() {
        Dao.of(chain, "'threshold':{'absolute_percentage':{'percentage':'1'}}", 0)
                .propose(ALICE)
                .reports("action=propose sender=%s proposal_id=1 status=Passed", ALICE);
    }

    @Test
    void periodBeyondSixtyFourBitsIsAcceptedAndThenAbortsEveryProposal() {
        Dao dao = Dao.twoOfThree(chain, "'max_voting_period':{'height':18446744073709551615}");
        dao.propose(ALICE).fails("Overflow");

        dao.reconfigure("'max_voting_period':{'time':18446744073709551615}").succeeds();
        dao.propose(ALICE).fails("out of range");
    }

    @Test
    void strangersOpenProposalHasNoBallotAndTheyCannotVote() {
        Dao dao = Dao.twoOfThree(chain, "'open_proposal_submission':true");

        dao.propose(DAVE).reports("action=propose sender=%s proposal_id=1 status=Open", DAVE);

        chain.ask(dao.vote(), "{'list_votes':{'proposal_id':1}}").answers("{'votes':[]}");
        assertThat(dao.stored(1).get("votes")).isEqualTo(tree("{'yes':0,'no':0,'abstain':0,'veto':0}"));
        dao.cast(DAVE, 1, "yes").fails("Unauthorized");
    }

    @Test
    void proposalAndBallotLieUnderTheKeysOfCwPlus() {
        Dao dao = Dao.twoOfThree(chain, "");
        long height = dao.propose(ALICE).succeeds().height();
        dao.cast(BOB, 1, "veto").succeeds();

        assertThat(dao.stored(1).get("start_height").asLong()).isEqualTo(height);
        assertThat(dao.stored(1).get("total_weight")).isEqualTo(tree("3"));
        assertThat(dao.stored(1).get("votes")).isEqualTo(tree("{'yes':1,'no':0,'abstain':0,'veto':1}"));
        assertThat(chain.raw(dao.vote(), "proposal_count")).isEqualTo(tree("1"));
        assertThat(chain.raw(dao.vote(), "\0\5votes\0\10\0\0\0\0\0\0\0\1" + BOB))
                .isEqualTo(tree("{'weight':1,'vote':'veto'}"));
        assertThat(chain.raw(dao.vote(), "contract_info").get("contract").asText())
                .isEqualTo("caucus:vote");
    }

    @Test
    void proposalsArePagedInBothDirections() {
        Dao dao = Dao.twoOfThree(chain, "");
        Message propose = dao.propose(ALICE, "").messages().get(0);
        for (int batch = 0; batch < 2; batch++) {
            new Call(chain, ALICE, Collections.nCopies(16, propose)).succeeds();
        }

        assertThat(chain.ask(dao.vote(), "{'list_proposals':{}}").all("id"))
                .hasSize(10)
                .startsWith("1", "2");
        assertThat(chain.ask(dao.vote(), "{'list_proposals':{'limit':31}}").all("id"))
                .hasSize(30)
                .endsWith("30");
        assertThat(chain.ask(dao.vote(), "{'list_proposals':{'start_after':30}}")
                        .all("id"))
                .containsExactly("31", "32");
        assertThat(chain.ask(dao.vote(), "{'reverse_proposals':{'limit':2}}").all("id"))
                .containsExactly("32", "31");
        assertThat(chain.ask(dao.vote(), "{'reverse_proposals':{'start_before':3}}")
                        .all("id"))
                .containsExactly("2", "1");
    }

    @Test
    void unknownProposalIsNotFound() {
        Dao dao = Dao.twoOfThree(chain, "");

        chain.ask(dao.vote(), "{'proposal':{'proposal_id':7}}").fails("not found");
        chain.ask(dao.vote(), "{'vote':{'proposal_id':7,'voter':'%s'}}", ALICE).answers("{'vote':null}");
        dao.cast(ALICE, 7, "yes").fails("not found");
        dao.execute(ALICE, 7).fails("not found");
        dao.close(ALICE, 7).fails("not found");
    }
}
