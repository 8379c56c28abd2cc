package org.caucus.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Optional;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.Test;

class OverviewViewModelTest extends ViewModelTest {

    @Test
    void fundsAreAddedFromTheKeyThatHoldsTheMost() {
        Account account = home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
        Identity patron = home.fundedKey("patron");
        workspace.show(open -> new OverviewViewModel(open, account)).fund();

        assertThat(workspace.routes).containsExactly(new Route.Send(patron, Optional.of(account.wallet())));
    }

    @Test
    void showsBalanceSharesAndASoleSpender() {
        Account account =
                home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("treasurer"), home.key("chair"));
        OverviewViewModel model = workspace.show(open -> new OverviewViewModel(open, account));
        model.faucet();
        model.refresh();

        assertThat(model.balances).containsExactly("2,000 CAU");
        assertThat(model.seats)
                .extracting(seat -> seat.name().orElseThrow(), OverviewViewModel.Seat::share)
                .containsExactly(tuple("chair", 0.5), tuple("treasurer", 0.5));
        assertThat(model.warnings)
                .contains(Note.warning("Any one member can pass a proposal alone, and so spend everything."));
    }
}
