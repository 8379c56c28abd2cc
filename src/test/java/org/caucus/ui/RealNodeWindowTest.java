package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.realnode.Build;
import org.caucus.realnode.CosmJs;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.SharedChain;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The guide to real networks, by mouse. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealNodeWindowTest {
    private final RealChain chain;
    private final CosmJs cosmJs;
    private final Address recipient = RealChain.newAddress();
    private final String chair;
    private final String treasurer;
    private final TestHome home;

    RealNodeWindowTest(RealChain chain, @TempDir Path folder) {
        this.chain = chain;
        this.cosmJs = new CosmJs(chain);
        this.home = new TestHome(folder);
        this.chair = member("chair");
        this.treasurer = member("treasurer");
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void fromAnRpcAddressToAPaymentAndAChangeOfMembers() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            addNetwork(user);
            createAccount(user);
            Account account = home.caucus().session("real").accounts().book().find("Treasury");
            fund(user);
            proposePayment(user);
            cosmJs.voteYes(account.vote(), 1);
            execute(user);
            assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
            assertThat(chain.balance(account.wallet())).isEqualTo(87_500_000);

            admitTheRecipient(user);
            assertThat(chain.members(account.group()))
                    .isEqualTo(Map.of(chair, 1L, treasurer, 1L, cosmJs.address(), 1L, recipient.toString(), 1L));

            user.click("#transactions");
            user.sees("#journal", "Create Treasury");
            assertThat(user.texts("#journal .pill")).hasSize(7).containsOnly("Confirmed");
            user.photograph("real-transactions");
        }
    }

    @Test
    void multisigThatCosmJsCreatedIsImportedAndPays() throws TimeoutException {
        CosmJs.Flex flex = cosmJs.createTwoOfThree(chair, treasurer);
        chain.give(flex.multisig(), 100_000_000);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            addNetwork(user);
            user.click("#import-account");
            user.fill("#account-name", "Grants");
            user.fill("#account-address", flex.multisig());
            user.photograph("real-import");
            user.click("#next");
            user.sees("#balances", "100 STAKE");
            user.photograph("real-imported");

            proposePayment(user);
            voteAsTreasurer(user);
            execute(user);
        }
        assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
    }

    private String member(String name) {
        String address = Address.of("wasm", home.key(name).address().bytes()).toString();
        chain.coverFeesOf(address);
        return address;
    }

    private void addNetwork(WindowDriver user) {
        user.click("#add-network");
        user.fill("#network-name", "real");
        user.fill("#rpc", chain.rpc().toString());
        user.fill("#code-wallet", chain.code(Build.WHITELIST).toString());
        user.fill("#code-membership", chain.code(Build.GROUP).toString());
        user.fill("#code-vote", chain.code(Build.FLEX).toString());
        user.photograph("real-add-network");
        user.click("#next");
        user.sees("real-1");
        user.sees("STAKE, with 6 decimals");
        user.photograph("real-network-found");
        user.click("#next");
        user.sees(
                "#codes",
                chain.query("wasm", "code-info", chain.code(Build.FLEX))
                        .required("checksum")
                        .asText()
                        .toLowerCase(Locale.ROOT));
        assertThat(user.shows("#play-money")).isFalse();
        user.photograph("real-network");
    }

    private void createAccount(WindowDriver user) {
        user.click("#new-account");
        user.fill("#account-name", "Treasury");
        user.fill("#member", 0, chair);
        user.fill("#member", 1, treasurer);
        user.fill("#member", 2, cosmJs.address());
        user.fill("#votes-needed", "2");
        user.sees("#meaning", "any 2 of these 3");
        user.click("#next");
        user.sees("The stock cw3-flex-multisig has no revoting.");
        assertThat(user.isDisabled("#revoting")).isTrue();
        user.photograph("real-new-account-options");
        user.click("#next");
        user.sees("Send nothing to this address");
        user.photograph("real-new-account-summary");
        user.click("#next");
        user.sees("#signing", "Threshold: 2 votes in favour");
        user.photograph("real-review-new-account");
        user.sign();
        user.sees("cw3-flex-multisig, with its funds in a cw1-whitelist");
        user.photograph("real-overview-empty");
    }

    private static void fund(WindowDriver user) {
        user.click("#keys");
        user.sees("STAKE");
        user.photograph("real-keys");
        user.click("#send");
        user.sees("Send from chair");
        user.fill("#recipient", "Treasury");
        user.fill("#amount", "100");
        user.sees("STAKE");
        user.photograph("real-send");
        user.click("#review");
        user.sees("#signing", "Send 100 STAKE to Treasury");
        user.sign();
        user.sees("Sent 100 STAKE.");
        user.click("#account");
        user.sees("#balances", "100 STAKE");
        user.photograph("real-overview");
    }

    private void proposePayment(WindowDriver user) {
        user.click("#new-proposal");
        user.fill("#title", "Pay the designer");
        user.fill("#recipient", recipient.toString());
        user.fill("#amount", "12.5");
        user.sees("100 STAKE");
        user.photograph("real-new-payment");
        user.click("#review");
        user.sees("#signing", "Send 12.5 STAKE to " + recipient);
        user.photograph("real-review-payment");
        user.sign();
        user.sees("#status", "Open");
        user.photograph("real-proposal-open");
    }

    private void admitTheRecipient(WindowDriver user) {
        user.click("#new-proposal");
        user.click("#kind-settings");
        user.sees("fixed when it is created");
        user.photograph("real-new-settings");
        user.click("#kind-members");
        user.fill("#title", "Admit the designer");
        user.click("#add-member");
        user.fill("#member", 3, recipient.toString());
        user.sees("#meaning", "any 2 of these 4");
        user.photograph("real-new-members");
        user.click("#review");
        user.sees("#signing", "Set the weight of " + recipient + " to 1");
        user.sign();
        user.sees("#actions", "Set the weight of " + recipient + " to 1");
        voteAsTreasurer(user);
        execute(user);
    }

    private static void voteAsTreasurer(WindowDriver user) {
        user.choose("#actor", "treasurer");
        user.click("#vote-yes");
        user.sees("#signing", "decides the proposal");
        user.photograph("real-review-vote");
        user.sign();
    }

    /** The window must notice by itself that the proposal has passed. */
    private static void execute(WindowDriver user) {
        user.sees("#status", "Ready to execute");
        user.click("#execute");
        user.sign();
        user.sees("#status", "Executed");
        user.photograph("real-proposal-executed");
    }
}
