package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.caucus.testing.TestHome;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RelayerWindowTest {

    @Test
    void relayerIsPausedSteppedAndResumedAndTheHostsAllowListIsSet(@TempDir Path folder) throws TimeoutException {
        try (TestHome home = new TestHome(folder)) {
            Identity chair = home.fundedKey("chair");
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.click("#network-sandbox");
                user.click("#pause-relayer");
                user.sees("#relayer-state", "It is paused.");
                home.account("Treasury", TestHome.votesNeeded(1), chair);
                user.sees("#relayer-waiting", "Offer channel-1");
                user.click("#relay-step");
                user.sees("#relayer-waiting", "Open channel-1 on caucus-sandbox");
                user.photograph("relayer");

                user.click("#network-sandbox-host");
                user.sees("Welcome to Caucus");
                user.click("#network-sandbox-host");
                user.sees("second chain");
                user.sees("#relayer-state", "It is paused.");
                user.click("#pause-relayer");
                user.sees("Nothing waits.");
                user.fill("#allow-list", "send");
                user.click("#save-allow-list");
                user.sees("Entry 1 is not a type URL");
                user.photograph("allow-list");
                user.fill("#allow-list", "/cosmos.bank.v1beta1.MsgSend");
                user.click("#save-allow-list");
                user.sees("The allow-list is saved.");
            }
            assertThat(home.caucus().session(Network.SANDBOX_HOST).sandbox().allowList())
                    .containsExactly("/cosmos.bank.v1beta1.MsgSend");
            assertThat(home.session().sandbox().relayer().isPaused()).isFalse();
        }
    }
}
