package org.caucus.ui.newproposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NewProposalViewModelTest extends ViewModelTest {

    private Identity chair;
    private Account account;
    private NewProposalViewModel model;

    @BeforeEach
    void openForm() {
        home.key("outsider");
        chair = home.fundedKey("chair");
        account = home.account("Treasury", TestHome.votesNeeded(2), chair, home.key("treasurer"));
        model = workspace.show(open -> new NewProposalViewModel(open, account));
        model.title.text().set("A title");
    }

    @Test
    void onlyMembersAreOfferedAsProposers() {
        assertThat(model.proposers).extracting(Identity::name).containsExactly("chair", "treasurer");
    }

    @Test
    void paymentIsProposedToTheLastDigit() {
        model.payment.recipient().text().set("chair");
        model.payment.amount().text().set("1.005");
        model.review();

        JsonNode message = home.session()
                .proposals()
                .find(account, Uint64.ONE)
                .stored()
                .msgs()
                .get(0);
        assertThat(message.toString())
                .isEqualTo(
                        "{\"bank\":{\"send\":{\"to_address\":\"%s\",\"amount\":[{\"denom\":\"ucau\",\"amount\":\"1005000\"}]}}}"
                                .formatted(chair.address()));
        assertThat(workspace.routes).containsExactly(new Route.Proposals(account, Optional.of(Uint64.ONE)));
    }

    @Test
    void removalThatWouldLockTheAccountNeverReachesTheReview() {
        model.kind.set(NewProposalViewModel.Kind.MEMBERS);
        model.constitution.members().remove(model.constitution.members().rows().get(0));
        model.review();

        assertThat(workspace.reviews).isEmpty();
        assertThat(model.title.text().get()).isEqualTo("A title");
    }

    @Test
    void membersEditedUnderAnotherKindAreNotProposedUnseen() {
        model.kind.set(NewProposalViewModel.Kind.MEMBERS);
        model.constitution.members().rows().get(0).weight().text().set("9");
        model.kind.set(NewProposalViewModel.Kind.SETTINGS);
        model.review();

        assertThat(TestWorkspace.problemOf(model)).isEqualTo("You have not changed anything yet.");

        model.kind.set(NewProposalViewModel.Kind.MEMBERS);
        assertThat(model.constitution.members().rows().get(0).weight().value()).contains(Uint64.of(9));
    }

    @Test
    void draftMadeOnSettingsThatHaveChangedSinceIsRefused() {
        model.kind.set(NewProposalViewModel.Kind.SETTINGS);
        model.constitution.threshold().count().text().set("1");
        Identity treasurer = home.session().identity("treasurer");
        home.session().sandbox().faucet(treasurer.address());
        Settings longer = Settings.plain(new Threshold.AbsoluteCount(Uint64.of(2)), Span.of(Duration.ofDays(30)));
        Draft draft = new Draft(
                "Longer", "", List.of(CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(longer))));
        Uint64 id = home.submit(home.session().voting().propose(account, draft, chair))
                .id();
        home.submit(home.session().voting().vote(account, id, Choice.YES, treasurer));
        home.submit(home.session().voting().execute(account, id, chair));

        assertThatThrownBy(model::review).hasMessageContaining("have changed since you opened this form");
        model.refresh();
        assertThat(model.constitution.constitution().settings()).isEqualTo(longer);
    }
}
