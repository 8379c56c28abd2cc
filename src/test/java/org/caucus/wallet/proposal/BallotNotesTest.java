package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

/** Each test casts the ballot too, so that a note is judged by what the contract then does. */
class BallotNotesTest extends DaoScenario {
    @Test
    void decidingYesIsCalledFinalAndDecisive() {
        Account account = twoOfThree();

        assertThat(cast(account, proposePayment(account), Choice.YES, treasurer, Status.PASSED))
                .containsExactly(
                        Note.info(
                                "This ballot is final and decides the proposal: it passes, and can then be executed at any time."));
    }

    @Test
    void secondNoIsCalledTheRejection() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);

        assertThat(cast(account, id, Choice.NO, treasurer, Status.OPEN))
                .containsExactly(Note.info("This ballot is final."));
        assertThat(cast(account, id, Choice.NO, secretary, Status.REJECTED))
                .containsExactly(Note.info("This ballot is final and decides the proposal: it is rejected."));
    }

    @Test
    void ballotAfterTheDecisionIsOnlyForTheRecord() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, treasurer);

        assertThat(cast(account, id, Choice.NO, secretary, Status.PASSED).get(0).text())
                .contains("already passed", "only for the record");
    }

    @Test
    void decidingBallotIsFinalEvenUnderRevoting() {
        Account account = treasury(settingsWith("'revoting': true"));
        Uint64 id = proposePayment(account);

        assertThat(cast(account, id, Choice.NO, treasurer, Status.OPEN))
                .containsExactly(Note.info("You can change this ballot while the proposal is open."));
        assertThat(cast(account, id, Choice.YES, treasurer, Status.PASSED)
                        .get(0)
                        .text())
                .startsWith("This ballot is final and decides");
    }

    @Test
    void automaticExecutionIsAnnounced() {
        Account account = treasury(settingsWith("'automatic_execution': true"));

        assertThat(cast(account, proposePayment(account), Choice.YES, treasurer, Status.EXECUTED)
                        .get(0)
                        .text())
                .endsWith("is executed at once.");
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
    }

    @Test
    void abstentionThatPassesTheProposalIsWarnedOf() {
        Account account = treasury(settingsWith("'threshold': {'absolute_percentage': {'percentage': '0.5'}}"));

        Note first = cast(account, proposePayment(account), Choice.ABSTAIN, treasurer, Status.PASSED)
                .get(0);

        assertThat(first.level()).isEqualTo(Note.Level.WARNING);
        assertThat(first.text()).startsWith("Although it is not a yes, this ballot makes the proposal pass");
    }

    @Test
    void noThatCompletesTheQuorumIsWarnedOf() {
        Account account =
                treasury(settingsWith("'threshold': {'threshold_quorum': {'threshold': '0.5', 'quorum': '0.6'}}"));
        Uint64 id = proposePayment(account);

        Note first = cast(account, id, Choice.NO, treasurer, Status.OPEN).get(0);
        passDays(7);

        assertThat(first.level()).isEqualTo(Note.Level.WARNING);
        assertThat(first.text()).contains("passes at its deadline");
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void proposerIsToldWhatProposingCountsAs() {
        Account account = twoOfThree();
        enact(account, reseat(account, List.of(seat(secretary, 0))));

        assertThat(notes(draft(account, chair, payment(1)), Note.Level.INFO))
                .containsExactly("Proposing counts as your yes, and that ballot is final.");
        assertThat(notes(draft(account, secretary, payment(1)), Note.Level.INFO))
                .containsExactly("Your weight is 0, so proposing adds nothing to the tally.");
    }

    @Test
    void proposalThatRunsAtOnceIsWarnedOf() {
        Account account =
                treasury(settingsWith("'threshold': {'absolute_count': {'weight': 1}}, 'automatic_execution': true"));
        PreparedTx<Proposal> prepared = draft(account, chair, payment(1));

        assertThat(notes(prepared, Note.Level.WARNING))
                .singleElement()
                .asString()
                .endsWith("this is executed at once.");
        assertThat(home.submit(prepared).status()).isEqualTo(Status.EXECUTED);
    }

    private List<Note> cast(Account account, Uint64 id, Choice choice, Identity voter, Status expected) {
        PreparedTx<Proposal> prepared = session.voting().vote(account, id, choice, voter);
        assertThat(home.submit(prepared).status()).isEqualTo(expected);
        return prepared.review().notes();
    }
}
