package org.caucus.ui.proposals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProposalsViewModelTest extends ViewModelTest {

    private Identity chair;
    private Identity treasurer;
    private Account account;

    @BeforeEach
    void twoOfThree() {
        chair = home.fundedKey("chair");
        treasurer = home.fundedKey("treasurer");
        Identity secretary = home.key("secretary");
        account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer, secretary);
        home.caucus().keyring().remove(secretary);
    }

    @Test
    void proposalsThatWaitForMeComeFirstAndCanBeFilteredAndSearched() {
        home.proposePayment(account, chair, chair.address(), "1CAU");
        vote(home.proposePayment(account, chair, chair.address(), "22CAU"), Choice.NO);
        vote(home.proposePayment(account, chair, chair.address(), "33CAU"), Choice.YES);
        ProposalsViewModel model = list();
        assertThat(model.rows)
                .extracting(row -> row.id() + " " + row.badge().text())
                .containsExactly("1 Needs your vote", "3 Ready to execute", "2 Open");
        assertThat(model.openedId()).contains(Uint64.ONE);

        model.filter.set(ProposalsViewModel.Filter.OPEN);
        assertThat(model.rows).extracting(ProposalsViewModel.Row::title).containsExactly("Pay 1CAU", "Pay 22CAU");
        model.search.set("22cau");
        assertThat(model.rows).extracting(ProposalsViewModel.Row::title).containsExactly("Pay 22CAU");
    }

    @Test
    void newProposalDoesNotReplaceTheOneBeingRead() {
        home.proposePayment(account, chair, chair.address(), "1CAU");
        ProposalsViewModel model = list();
        home.proposePayment(account, chair, chair.address(), "900CAU");
        model.refresh();

        assertThat(model.rows).hasSize(2);
        assertThat(model.openedId()).contains(Uint64.ONE);
    }

    @Test
    void keyThatCanStillVoteIsChosenAndTheTallyFollowsItsBallot() {
        home.proposePayment(account, chair, chair.address(), "1CAU");
        ProposalViewModel model = list().opened.get().orElseThrow();
        assertThat(model.actor.get()).isEqualTo(treasurer);
        assertThat(model.voters)
                .extracting(voter -> voter.badge().text())
                .containsExactly("Yes", "Not voted", "Not voted");
        assertThat(model.tally.get().orElseThrow().threshold())
                .isEqualTo(new TallyChart.Mark("Passes at 2 of 3", 2.0 / 3));

        model.vote(Choice.YES);
        model.refresh();

        assertThat(model.tally.get().orElseThrow().segments())
                .contains(new TallyChart.Segment(Choice.YES, "2", 2.0 / 3));
        assertThat(model.whyNotVote.get()).isEqualTo("You voted yes, and that ballot is final.");
        assertThat(model.whyNotExecute.get()).isEmpty();
    }

    @Test
    void memberWhoJoinedLaterIsToldWhyVotingIsDisabled() {
        Identity newcomer = home.key("newcomer");
        home.proposePayment(account, chair, chair.address(), "1CAU");
        CosmosMsg admit = CosmosMsg.execute(
                account.membership(),
                new MembershipExecute.UpdateMembers(List.of(), List.of(new Member(newcomer.address(), Uint64.ONE))));
        Proposal admission =
                home.submit(home.session().voting().propose(account, new Draft("Admit", "", List.of(admit)), chair));
        vote(admission, Choice.YES);
        home.submit(home.session().voting().execute(account, admission.id(), chair));

        ProposalViewModel model = list().opened.get().orElseThrow();
        model.actor.set(newcomer);

        assertThat(model.whyNotVote.get()).isEqualTo("You joined after this was proposed.");
    }

    private void vote(Proposal proposal, Choice choice) {
        home.submit(home.session().voting().vote(account, proposal.id(), choice, treasurer));
    }

    private ProposalsViewModel list() {
        return workspace.show(open -> new ProposalsViewModel(open, new Route.Proposals(account, Optional.empty())));
    }
}
