package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rest of the window: the sample DAO, the keyboard, amendments, and what other processes do meanwhile. */
class WindowTest {

    private TestHome home;

    @BeforeEach
    void openHome(@TempDir Path folder) {
        home = new TestHome(folder);
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void sampleDaoTakesAVoteByKeyboardAlone() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.tabTo("open-sample");
            user.press(KeyCode.SPACE);
            user.sees("#proposal-list", "Needs your vote");
            user.sees("#effects", "750 CAU");
            user.photograph("proposal");
            user.tabTo("vote-yes");
            user.press(KeyCode.SPACE);
            user.sees("#signing", "Send 250 CAU");
            user.press(KeyCode.ESCAPE);
            assertThat(user.shows("#signing")).isFalse();

            user.press(KeyCode.SPACE);
            user.sees("#signing", "Send 250 CAU");
            user.photograph("review");
            user.press(KeyCode.PAGE_DOWN);
            user.tabTo("sign");
            user.press(KeyCode.SPACE);
            user.sees("#status", "Ready to execute");
        }
    }

    @Test
    void longReviewCannotBeSignedBeforeItsEndHasBeenInView() throws TimeoutException {
        Identity chair = home.fundedKey("chair");
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, home.fundedKey("treasurer"));
        List<CosmosMsg> payments =
                Collections.nCopies(40, CosmosMsg.send(chair.address(), Coins.of(Coin.of(1, "ucau"))));
        home.submit(home.session()
                .voting()
                .propose(
                        account,
                        new Draft("Many payments ".repeat(200), "What it does\n\n\n\nNothing much.", payments),
                        chair));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-proposals");
            user.sees("#status", "Open");
            user.photograph("proposal-long");
            user.click("#vote-yes");
            user.sees("Read on");
            assertThat(user.isDisabled("#sign")).isTrue();
            user.photograph("review-long");

            user.press(Collections.nCopies(12, KeyCode.PAGE_DOWN).toArray(KeyCode[]::new));
            user.click("#sign");
            user.sees("#status", "Ready to execute");
        }
    }

    @Test
    void halfFilledFormIsLeftOnlyAfterAQuestion() throws TimeoutException {
        home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-account");
            user.fill("#account-name", "Half a thought");
            user.click("#keys");
            user.click("#cancel");
            user.sees("Half a thought");

            user.click("#keys");
            user.click("#confirm");
            user.sees("You sign with these");
        }
    }

    @Test
    void accountOnANetworkThatIsAwayOpensFromMemoryAndSaysSo(@TempDir Path elsewhere) throws TimeoutException {
        try (TestHome other = new TestHome(elsewhere);
                RpcServer node = RpcServer.start(other.session().chain(), 0)) {
            Identity chair = other.fundedKey("chair");
            Account account = other.account("Treasury", TestHome.votesNeeded(1), chair);
            other.proposePayment(account, chair, chair.address(), "5CAU");
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.click("#add-network");
                user.fill("#network-name", "served");
                user.fill("#rpc", node.uri().toString());
                user.click("#next");
                user.sees("Is this the chain that you mean?");
                user.click("#next");
                user.sees("About this chain");
                user.click("#import-account");
                user.fill("#account-name", "Treasury");
                user.fill("#account-address", account.wallet().toString());
                user.click("#next");
                user.sees("#balances", "1,000 CAU");
                user.click("#tab-proposals");
                user.sees("#actions", "Send 5 CAU");
            }
        }
        home.restart();
        home.clock().advance(Duration.ofHours(3));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("#balances", "1,000 CAU");
            user.sees("#caveat", "read 3 hours ago");
            user.sees("cannot be reached");
            user.click("#tab-proposals");
            user.sees("#actions", "Send 5 CAU");
            user.photograph("offline");
        }
    }

    @Test
    void membersAndSettingsAreChangedByForms() throws TimeoutException {
        Identity chair = home.fundedKey("chair");
        Identity newcomer = home.key("newcomer");
        Account account = home.account("Treasury", TestHome.votesNeeded(1), chair);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.click("#kind-members");
            user.fill("#title", "Admit the newcomer");
            user.click("#add-member");
            user.fill("#member", 1, "newcomer");
            user.fill("#weight", 1, "3");
            user.photograph("new-members");
            proposeAndExecute(user);

            user.click("#new-proposal");
            user.click("#kind-settings");
            user.fill("#title", "Ask for a quorum");
            user.click("#threshold-quorum");
            user.fill("#quorum", "80");
            user.fill("#voting-period", "36h");
            user.click("#revoting");
            user.photograph("new-settings");
            proposeAndExecute(user);
        }
        Constitution changed = home.session().accounts().constitution(account);
        assertThat(changed.weightOf(newcomer.address())).contains(Uint64.of(3));
        assertThat(changed.settings())
                .isEqualTo(new Settings(
                        new Threshold.ThresholdQuorum(Decimal.parse("0.6"), Decimal.parse("0.8")),
                        Span.of(Duration.ofHours(36)),
                        null,
                        null,
                        true,
                        false,
                        false,
                        null));
    }

    @Test
    void windowFollowsWhatOthersDoAndClosesAnExpiredProposal() throws TimeoutException {
        Identity chair = home.fundedKey("chair");
        Identity treasurer = home.fundedKey("treasurer");
        Settings quorum = Settings.plain(
                new Threshold.ThresholdQuorum(Decimal.parse("0.6"), Decimal.parse("0.8")),
                AccountPlan.USUAL_VOTING_PERIOD);
        Account account = home.account(
                "Treasury", quorum, chair, treasurer, home.key("secretary"), home.key("auditor"), home.key("steward"));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-proposals");
            user.sees("No proposals yet");
            Proposal first = home.proposePayment(account, chair, treasurer.address(), "5CAU");
            home.submit(home.session().voting().vote(account, first.id(), Choice.NO, treasurer));
            user.sees("#voters", "No\ntreasurer");
            home.proposePayment(account, chair, treasurer.address(), "70CAU");
            user.sees("#proposal-list", "Pay 70CAU");
            user.sees("Quorum: 4 cast");
            user.photograph("proposal-with-quorum");

            user.click("#network-sandbox");
            user.fill("#jump", "7d");
            user.click("#advance-clock");
            user.sees("In the sandbox it is now");
            user.click("#account");
            user.click("#tab-proposals");
            user.sees("#why-not-vote", "The voting period has ended.");
            user.choose("#actor", "chair");
            user.click("#close");
            user.sign();
            user.sees("#why-not-close", "This proposal is closed.");
        }
    }

    @Test
    void keysSendChangeTheirPasswordAndLockWhenIdle() throws TimeoutException {
        home.fundedKey("chair");
        Identity treasurer = home.key("treasurer");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#keys");
            user.click("#change-password");
            user.fill("#current-password", TestHome.PASSWORD);
            user.fill("#new-password", "another password");
            user.fill("#repeat-password", "another password");
            user.photograph("change-password");
            user.click("#next");
            user.click("#send");
            user.fill("#recipient", "treasurer");
            user.fill("#amount", "1,500");
            user.click("#review");
            user.sees("1,500 is ambiguous");
            user.photograph("send");
            user.fill("#amount", "1.5");
            user.click("#review");
            user.fill("#password", "another password");
            user.sign();
            assertThat(home.session().funds().balances(treasurer.address()))
                    .isEqualTo(Coins.of(Coin.of(1_500_000, "ucau")));

            home.clock().advance(Duration.ofMinutes(5));
            user.click("#remove", 1);
            user.sees("lost for good");
            user.photograph("confirm");
            user.click("#confirm");
            user.sees("Unlock your keys");
            user.photograph("unlock");
            user.click("#cancel");
            assertThat(home.session().identities()).hasSize(2);
        }
    }

    @Test
    void themeIsRememberedAndAForgottenAccountComesBackByImport() throws TimeoutException {
        Account account = home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#forget");
            user.click("#confirm");
            user.click("#import-existing");
            user.fill("#account-name", "Again");
            user.fill("#account-address", account.vote().toString());
            user.photograph("import-account");
            user.click("#next");
            user.sees("#balances", "1,000 CAU");

            user.click("#settings");
            user.click("#theme-dark");
            user.sees("The setting is saved.");
            user.photograph("settings");
        }
        assertThat(home.caucus().preferences().read().theme()).isEqualTo(Preferences.Theme.DARK);
    }

    @Test
    void damagedKeystoreLeadsToARestore(@TempDir Path elsewhere) throws IOException, TimeoutException {
        Identity chair = home.key("chair");
        Path backup = elsewhere.resolve("backup.json");
        home.caucus().keyring().backUp(backup);
        Files.writeString(home.caucus().home().keystore(), "{\"format\":\"caucus-keyst");
        home.restart();
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("is damaged");
            user.photograph("damaged-keystore");
            user.click("#restore");
            user.fill("#backup-file", backup.toString());
            user.fill("#backup-password", TestHome.PASSWORD);
            user.photograph("restore");
            user.click("#next");
            user.sees(chair.address().toString());
        }
    }

    private static void proposeAndExecute(WindowDriver user) {
        user.choose("#proposer", "chair");
        user.click("#review");
        user.sign();
        user.sees("#status", "Ready to execute");
        user.choose("#actor", "chair");
        user.click("#execute");
        user.sign();
        user.sees("#status", "Executed");
    }
}
