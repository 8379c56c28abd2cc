package org.caucus.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.Test;

class ShellViewModelTest extends ViewModelTest {

    private int changes;

    @Test
    void opensOnTheWelcomeUntilThereIsAnAccount() {
        assertThat(routeOf(shell())).isEqualTo(Route.Fixed.WELCOME);

        Account account = home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));

        assertThat(routeOf(shell())).isEqualTo(new Route.Overview(account));
    }

    @Test
    void screenIsRefreshedOnlyWhenSomethingHasChanged() {
        Identity chair = home.key("chair");
        ShellViewModel shell = shell();
        shell.onChange(() -> changes++);
        shell.poll();
        assertThat(changes).isZero();

        home.session().sandbox().faucet(chair.address());
        shell.poll();
        assertThat(changes).isEqualTo(1);
    }

    @Test
    void activityKeepsTheKeysUnlockedAndIdlenessLocksThem() {
        home.key("chair");
        ShellViewModel shell = shell();
        home.clock().advance(Duration.ofMinutes(4));
        shell.userIsActive();
        home.clock().advance(Duration.ofMinutes(4));
        shell.poll();
        assertThat(shell.unlocked.get()).isTrue();

        home.clock().advance(Duration.ofMinutes(1));
        shell.poll();
        assertThat(shell.unlocked.get()).isFalse();
    }

    private ShellViewModel shell() {
        ShellViewModel shell = new ShellViewModel(home.caucus(), Preferences.Theme.LIGHT, workspace, open -> workspace);
        shell.connect(Network.SANDBOX, Route.Fixed.HOME);
        return shell;
    }

    private static Route routeOf(ShellViewModel shell) {
        return shell.place.get().orElseThrow().route();
    }
}
