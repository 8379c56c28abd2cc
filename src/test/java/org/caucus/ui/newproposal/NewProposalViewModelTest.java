package org.caucus.ui.newproposal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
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
    }
}
