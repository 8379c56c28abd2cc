package org.caucus.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Navigator;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.profile.NetworkDraft;
import org.caucus.wallet.profile.Networks;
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
        shell.screen.set(Optional.of(new Screen(workspace.get()) {
            @Override
            public void refresh() {
                changes++;
            }
        }));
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

    @Test
    void screenThatWasLeftCannotSteerTheWindow() {
        ShellViewModel shell = shell();
        Navigator ofWelcome = shell.place.get().orElseThrow().workspace().navigator();
        shell.choose(Route.Fixed.SETTINGS);
        ofWelcome.go(Route.Fixed.KEYS);

        assertThat(routeOf(shell)).isEqualTo(Route.Fixed.SETTINGS);
    }

    @Test
    void networkWithADamagedFileOpensAndNamesItUntilItIsGone() throws IOException {
        try (RpcServer node = RpcServer.start(home.session().chain(), 0)) {
            Path accounts = home.caucus()
                    .home()
                    .networkFolder("served", "caucus-sandbox")
                    .resolve("accounts.json");
            add(node);
            Files.createDirectories(accounts.getParent());
            Files.writeString(accounts, "{");
            ShellViewModel shell = shell();
            shell.choose("served");
            assertThat(shell.troubles)
                    .singleElement()
                    .satisfies(trouble -> assertThat(trouble.message()).contains(accounts + " is damaged"));
            assertThat(shell.networks).containsExactly("sandbox", "sandbox-host", "served");

            Files.delete(accounts);
            shell.poll();
            assertThat(shell.troubles).isEmpty();
            assertThat(shell.place.get().orElseThrow().workspace().network().name())
                    .isEqualTo("served");
        }
    }

    @Test
    void openNetworkFollowsItsProfileUntilThatIsRemoved() {
        try (RpcServer node = RpcServer.start(home.session().chain(), 0)) {
            Network served = add(node);
            ShellViewModel shell = shell();
            shell.choose("served");
            home.caucus().networks().change("served", profile -> profile.withCode(StockContract.VOTE, Uint64.of(3)));
            shell.poll();
            assertThat(shell.place.get().orElseThrow().workspace().network().codeOf(StockContract.VOTE))
                    .contains(Uint64.of(3));

            home.caucus().networks().remove(served);
            shell.poll();
            assertThat(shell.isOpen(Network.SANDBOX)).isTrue();
        }
    }

    private Network add(RpcServer node) {
        Networks networks = home.caucus().networks();
        Network served =
                networks.survey(NetworkDraft.of("served", List.of(node.uri()))).network();
        networks.add(served);
        return served;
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
