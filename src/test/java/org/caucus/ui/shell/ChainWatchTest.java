package org.caucus.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Coin;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;
import org.junit.jupiter.api.Test;

class ChainWatchTest extends ViewModelTest {

    @Test
    void proposalThatWaitsForMeIsAnnouncedOnceAndCountedUntilIVote() {
        Identity chair = home.fundedKey("chair");
        Identity treasurer = home.fundedKey("treasurer");
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer);
        ChainWatch watch = new ChainWatch(home.session(), workspace, workspace.news::add, () -> {});
        watch.tick();
        assertThat(workspace.news).isEmpty();

        Proposal proposal = home.proposePayment(account, chair, chair.address(), "1CAU");
        watch.tick();
        home.session().sandbox().faucet(chair.address());
        watch.tick();
        assertThat(workspace.news).containsExactly("Proposal 1 in Treasury waits for your vote.");
        assertThat(watch.waiting).containsEntry(account.wallet(), 1);

        home.submit(home.session().voting().vote(account, proposal.id(), Choice.YES, treasurer));
        watch.tick();
        assertThat(watch.waiting).containsEntry(account.wallet(), 0);
    }

    @Test
    void transactionThatWasLeftUnderWayIsFollowedAfterARestart() {
        Identity chair = home.fundedKey("chair");
        home.session()
                .transactions()
                .send(home.session().funds().send(chair, home.key("designer").address(), Coin.of(5, "ucau")));
        long height = home.session().latest().height();
        home.restart();

        new ChainWatch(home.session(), workspace, workspace.news::add, () -> {}).tick();

        assertThat(workspace.news).singleElement().asString().endsWith("It succeeded in block " + height + ".");
    }
}
