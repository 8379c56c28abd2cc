package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.Tally;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How ballots and time decide a proposal. No scenario needs anything done before a short period ends, as blocks do not wait. */
abstract class TallyScenarios extends Scenario {
    private static final String SHORT_PERIOD = "'max_voting_period': {'height': 5}";

    @Test
    void countIsOfWeightAndNotOfHeads() {
        Account account = treasury(TestHome.votesNeeded(4), 1, 1, 3);
        Uint64 id = propose(account, payment(1));

        assertThat(vote(account, id, Choice.YES, treasurer).summary())
                .isEqualTo("Proposal 1 is open: 2 yes, 4 needed.");
        assertThat(session.proposals().detail(account, id).absent()).containsExactly(seat(secretary, 3));
        assertThat(vote(account, id, Choice.YES, secretary).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void abstentionLowersAPercentageAndIsWarnedOfWhenThatPassesIt() {
        Account account = treasury(settings("'threshold': {'absolute_percentage': {'percentage': '0.6'}}"), 3, 5, 2);
        Proposal open = submit(draft(account, payment(1)));
        PreparedTx<Proposal> abstention = session.voting().vote(account, open.id(), Choice.ABSTAIN, treasurer);

        assertThat(open.summary()).isEqualTo("Proposal 1 is open: 3 yes, 6 needed.");
        assertThat(notes(abstention, Note.Level.WARNING))
                .singleElement()
                .asString()
                .contains("makes the proposal pass");
        Proposal passed = submit(abstention);
        assertThat(passed.status()).isEqualTo(Status.PASSED);
        assertThat(passed.progress()).isEqualTo("3 yes, 3 needed");
    }

    @ParameterizedTest
    @CsvSource({"0.666666666666666667, PASSED, 2", "0.666666667, OPEN, 3"})
    void twoThirdsIsRoundedAsTheContractRoundsIt(String share, Status status, int needed) {
        Account account = treasury(
                settings("'threshold': {'absolute_percentage': {'percentage': '%s'}}".formatted(share)), 2, 1, 0);

        Proposal proposal = submit(draft(account, payment(1)));

        assertThat(proposal.status()).isEqualTo(status);
        assertThat(proposal.progress()).isEqualTo("2 yes, " + needed + " needed");
        assertThat(session.proposals()
                        .standing(account, proposal.id(), secretary)
                        .whyCannotVote())
                .contains("Your weight was 0 when this was proposed.");
    }

    @Test
    void majorityWaitsForItsQuorumWhichAVetoCompletes() {
        Account account =
                treasury(settings("'threshold': {'threshold_quorum': {'threshold': '0.5', 'quorum': '0.8'}}"), 5, 3, 2);
        Proposal open = submit(draft(account, payment(1)));

        assertThat(open.summary()).isEqualTo("Proposal 1 is open: 5 yes, 5 needed; 5 cast, quorum 8.");
        Proposal passed = vote(account, open.id(), Choice.VETO, treasurer);
        assertThat(passed.status()).isEqualTo(Status.PASSED);
        assertThat(passed.tally()).isEqualTo(new Tally(Uint64.of(5), Uint64.ZERO, Uint64.ZERO, Uint64.of(3)));
    }

    @Test
    void minorityThatMakesTheQuorumPassesAtTheDeadlineAndPays() {
        Account account = funded(treasury(
                settings("'threshold': {'threshold_quorum': {'threshold': '0.5', 'quorum': '0.4'}}, " + SHORT_PERIOD),
                4,
                3,
                3));
        Uint64 id = propose(account, payment(9));

        Proposal passed = expired(account, id);
        assertThat(passed.status()).isEqualTo(Status.PASSED);
        assertThat(passed.progress()).isEqualTo("4 yes, 2 needed; 4 cast, quorum 4");
        assertRefused(() -> session.voting().close(account, id, treasurer))
                .hasMessage("A proposal that has passed cannot be closed.");
        execute(account, id, treasurer);
        assertThat(balance(recipient)).isEqualTo(9);
    }

    @Test
    void enoughNoRejectsEarlyAndLaterBallotsAreOnlyForTheRecord() {
        Account account = treasury(TestHome.votesNeeded(3), 1, 3, 1);
        Uint64 id = propose(account, payment(1));

        PreparedTx<Proposal> no = session.voting().vote(account, id, Choice.NO, treasurer);
        assertThat(notes(no, Note.Level.INFO))
                .containsExactly("This ballot is final and decides the proposal: it is rejected.");
        assertThat(submit(no).summary()).isEqualTo("Proposal 1 is rejected.");
        assertRefused(() -> execute(account, id, chair)).hasMessage("This proposal was rejected.");
        assertRefused(() -> session.voting().close(account, id, chair)).hasMessage("This proposal is closed.");

        Proposal afterwards = vote(account, id, Choice.YES, secretary);
        assertThat(afterwards.status()).isEqualTo(Status.REJECTED);
        assertThat(afterwards.tally()).isEqualTo(new Tally(Uint64.of(2), Uint64.of(3), Uint64.ZERO, Uint64.ZERO));
    }

    @Test
    void proposalThatRunsOutOfTimeIsRejectedAndClosedOnce() {
        Account account = treasury(settings(SHORT_PERIOD), 1, 1, 1);
        Uint64 id = propose(account, payment(1));

        assertThat(expired(account, id).summary()).isEqualTo("Proposal 1 is rejected.");
        assertThat(session.lister().awaitingMe(account)).isEmpty();
        assertRefused(() -> vote(account, id, Choice.YES, treasurer)).hasMessage("The voting period has ended.");

        assertThat(submit(session.voting().close(account, id, treasurer))
                        .stored()
                        .status())
                .isEqualTo(Status.REJECTED);
        assertRefused(() -> session.voting().close(account, id, treasurer)).hasMessage("This proposal is closed.");
    }
}
