package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.stake.Validator;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.Test;

class InterchainWindowTest extends DaoScenario {

    private static final Address SUPPLIER = Address.of("host", Bytes.fromHex("42".repeat(20)));

    @Test
    void interchainAccountIsFundedAndStakesByProposal() throws TimeoutException {
        twoOfThree();
        Session host = home.caucus().session("sandbox-host");
        Validator validator = host.stakes().validators().get(0);

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-interchain");
            user.sees("#channel-state", "Channel open");
            user.click("#fund-interchain");
            user.fill("#amount", "40");
            user.photograph("interchain-fund");
            passAndExecute(user);
            user.sees("#delivery", "The transfer has arrived");

            user.click("#tab-interchain");
            user.click("#host-faucet");
            user.sees("#holdings", "40 CAU and 1,000 HOST");
            user.click("#act-on-host");
            user.fill("#title", "Stake on the host");
            user.click("#kind-stake");
            user.choose(
                    "#validator",
                    validator.moniker() + " (" + Phrases.shortened(validator.operator()) + "), 5% commission");
            user.fill("#amount", "250");
            assertThat(user.isDisabled("#kind-members")).isTrue();
            user.photograph("interchain-compose");
            user.click("#review");
            user.sees("#signing", "Stake 250 HOST with the validator " + validator.operator());
            user.sees("#checks", "holds enough");
            user.photograph("interchain-review");
            user.click("#cancel");
            passAndExecute(user);
            user.sees("#status", "Executed here and on the host");

            user.click("#tab-interchain");
            user.sees("#packet-state", "Succeeded");
            user.sees("#holdings", "250 HOST with " + validator.moniker());
            user.photograph("interchain");
        }
    }

    @Test
    void orderedChannelTimesOutAndIsReopenedToTheSameAddressAndFunds() throws TimeoutException {
        twoOfThree();

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-interchain");
            user.click("#add-interchain");
            user.sees("#leads-to", "It leads to caucus-host");
            user.click("#ordering-ordered");
            user.photograph("interchain-add");
            user.click("#submit");
            user.sign();
            user.click("#host-faucet", 1);
            user.sees("#holdings", "1,000 HOST");
            String address = user.texts("#ica-address").get(1);

            session.sandbox().relayer().setPaused(true);
            user.click("#act-on-host", 1);
            user.fill("#title", "Pay the supplier");
            user.fill("#recipient", SUPPLIER.toString());
            user.fill("#amount", "5");
            passAndExecute(user);
            user.sees("#status", "Executed, on its way");
            session.sandbox().advanceClock(Duration.ofMinutes(11));
            user.click("#tab-interchain");
            user.sees("#packet", "Its time is up");
            user.click("#relay-now");
            user.sees("#packet-state", "Timed out");
            user.sees("#channel-state", "Channel closed");
            assertThat(user.texts("#act-on-host")).hasSize(2);
            user.scrollsTo("#reopen");
            user.photograph("interchain-closed");

            session.sandbox().relayer().setPaused(false);
            user.click("#reopen");
            user.sees("Reopen a channel");
            passAndExecute(user);
            user.click("#tab-interchain");
            user.sees("#packet-state", "Timed out");
            assertThat(user.texts("#channel-state")).containsExactly("Channel open", "Channel open");
            assertThat(user.texts("#ica-address").get(1)).isEqualTo(address);
            assertThat(user.texts("#holdings").get(1)).contains("1,000 HOST");
        }
    }

    @Test
    void composerMovesItsActionsToTheHostAndKeepsThatInTheDraft() throws TimeoutException {
        Account account = twoOfThree();
        Address ica =
                session.interchain().find(account, Optional.empty()).account().orElseThrow();

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.choose("#runner", "Its interchain account on caucus-host (" + Phrases.shortened(ica) + ")");
            user.sees("Available: 0 HOST");
            user.fill("#title", "Too much");
            user.fill("#recipient", SUPPLIER.toString());
            user.fill("#amount", "100");
            user.click("#back");
            user.click("#new-proposal");
            user.click("#resume");
            user.sees("Available: 0 HOST");
            user.click("#review");
            user.sees("#signing", "It would be executed here, and fail on the host");
            user.photograph("interchain-would-fail");
            user.click("#cancel");
            passAndExecute(user);
            user.sees("#status", "Executed here, failed on the host");
            user.sees("#delivery", "this takes 100 HOST");
            assertThat(user.shows(".notification-pane.doubtful")).isTrue();
            user.photograph("interchain-failed");
        }
    }

    private static void passAndExecute(WindowDriver user) {
        user.click("#review");
        user.sign();
        user.click("#vote-yes");
        user.sign();
        user.click("#execute");
        user.sign();
    }
}
