package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

class StandingTest extends DaoScenario {
    @Test
    void memberAddedAfterProposalCannotVote() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        Identity newcomer = home.fundedKey("newcomer");
        enact(account, reseat(account, List.of(seat(newcomer, 1))));

        assertCannotVote(account, id, newcomer, "You joined after this was proposed.");
        assertThat(session.proposals().detail(account, id).absent())
                .containsExactlyInAnyOrder(seat(treasurer, 1), seat(secretary, 1));
    }

    @Test
    void memberRemovedAfterProposalStillVotes() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        enact(account, reseat(account, List.of(), secretary.address()));

        assertThat(session.proposals().detail(account, id).absentFormerWeight()).isEqualTo(Uint64.ONE);
        assertThat(vote(account, id, Choice.YES, secretary).status()).isEqualTo(Status.PASSED);
    }

    @Test
    void outsiderAndWeightlessMemberCannotVoteAndAWatchedOneCanOnlyPrepareTo() {
        Account account = twoOfThree();
        home.caucus().keyring().watch("observer", RECIPIENT);
        Identity observer = session.identity("observer");
        enact(account, reseat(account, List.of(seat(secretary, 0), seat(observer, 1))));
        Uint64 id = proposePayment(account);

        assertCannotVote(account, id, home.fundedKey("outsider"), "You are not a member of this account.");
        assertCannotVote(account, id, secretary, "Your weight was 0 when this was proposed.");
        session.sandbox().faucet(RECIPIENT);
        PreparedTx<Proposal> ballot = session.voting().vote(account, id, Choice.YES, observer);
        assertRefused(() -> home.submit(ballot)).hasMessage("observer is watch-only, so it cannot sign.");
    }

    @Test
    void openProposalCanBeNeitherExecutedNorClosed() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);

        assertCannotVote(account, id, chair, "You voted yes, and that ballot is final.");
        assertCannotExecute(account, id, chair, "This proposal has not passed yet.");
        assertCannotClose(account, id, "A proposal can be closed only after its voting period.");
    }

    @Test
    void passedProposalIsStillExecutableAYearLater() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, treasurer);
        assertCannotVote(account, id, treasurer, "You voted yes, and that ballot is final.");
        passDays(365);

        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .extracting(listing -> listing.proposal().status())
                .containsExactly(Status.PASSED);
        assertCannotClose(account, id, "A proposal that has passed cannot be closed.");
        assertThat(execute(account, id, secretary).status()).isEqualTo(Status.EXECUTED);
        assertCannotVote(account, id, secretary, "This proposal has been executed.");
        assertCannotExecute(account, id, chair, "This proposal has been executed.");
    }

    @Test
    void expiredProposalCanOnlyBeClosedAndOnlyOnce() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        passDays(7);

        assertCannotVote(account, id, treasurer, "The voting period has ended.");
        assertCannotExecute(account, id, chair, "This proposal was rejected.");
        assertThat(home.submit(session.voting().close(account, id, chair)).status())
                .isEqualTo(Status.REJECTED);
        assertCannotClose(account, id, "This proposal is closed.");
    }

    @Test
    void onlyMembersExecuteWhereThatIsTheRule() {
        Account account = twoOfThree();
        Uint64 id = passedUnder(account, "'executor': 'member'");

        assertCannotExecute(account, id, home.fundedKey("outsider"), "Only members may execute.");
        assertThat(execute(account, id, secretary).status()).isEqualTo(Status.EXECUTED);
    }

    @Test
    void onlyTheNamedExecutorExecutes() {
        Account account = twoOfThree();
        Uint64 id = passedUnder(account, "'executor': {'only': '" + secretary.address() + "'}");

        assertCannotExecute(account, id, chair, "Only " + secretary.address() + " may execute.");
        assertThat(execute(account, id, secretary).status()).isEqualTo(Status.EXECUTED);
    }

    @Test
    void revotingAllowsAnotherChoiceButNotTheSame() {
        Account account = treasury(settingsWith("'revoting': true"));
        Uint64 id = proposePayment(account);

        assertRefused(() -> vote(account, id, Choice.YES, chair)).hasMessage("You have voted yes already.");
        assertThat(vote(account, id, Choice.NO, chair).tally())
                .isEqualTo(new Tally(Uint64.ZERO, Uint64.ONE, Uint64.ZERO, Uint64.ZERO));
    }

    private Uint64 passedUnder(Account account, String setting) {
        enact(account, List.of(CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(settingsWith(setting)))));
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, treasurer);
        return id;
    }

    private void assertCannotVote(Account account, Uint64 id, Identity voter, String reason) {
        assertThat(session.proposals().standing(account, id, voter).whyCannotVote())
                .contains(reason);
        assertRefused(() -> session.voting().vote(account, id, Choice.NO, voter))
                .hasMessage(reason);
    }

    private void assertCannotExecute(Account account, Uint64 id, Identity executor, String reason) {
        assertThat(session.proposals().standing(account, id, executor).whyCannotExecute())
                .contains(reason);
        assertRefused(() -> session.voting().execute(account, id, executor)).hasMessage(reason);
    }

    private void assertCannotClose(Account account, Uint64 id, String reason) {
        assertThat(session.proposals().standing(account, id, chair).whyCannotClose())
                .contains(reason);
        assertRefused(() -> session.voting().close(account, id, chair)).hasMessage(reason);
    }
}
