package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.RealDao;
import org.caucus.realnode.SharedChain;
import org.caucus.testing.TestHome;
import org.caucus.wallet.profile.NetworkDraft;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The guide to DAO DAO, by mouse. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class DaoDaoWindowTest {

    private final RealChain chain;
    private final TestHome home;

    DaoDaoWindowTest(RealChain chain, @TempDir Path folder) {
        this.chain = chain;
        this.home = new TestHome(folder);
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void daoIsImportedPaysAndOffersTheFormsThatApply() throws TimeoutException {
        Address recipient = RealChain.newAddress();
        Address core = new RealDao(chain, member("chair"), member("treasurer"), RealChain.newAddress())
                .with(
                        "'threshold': {'threshold_quorum': {'threshold': {'majority': {}}, 'quorum': {'percent': '0.4'}}}")
                .withDeposit("{'native': 'ustake'}", 2_000_000, "only_passed")
                .create();
        chain.give(core, 100_000_000);
        home.caucus()
                .networks()
                .add(home.caucus()
                        .networks()
                        .survey(NetworkDraft.of("real", List.of(chain.rpc())))
                        .network());

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#network-real");
            user.click("#import-account");
            user.fill("#account-name", "Guild");
            user.fill("#account-address", core.toString());
            user.click("#next");
            user.sees("A majority in favour, with a quorum of 40%");
            user.sees("2 STAKE, returned only when the proposal is executed");
            user.scrollsTo("#forget");
            user.photograph("dao-dao-overview");

            user.click("#new-proposal");
            user.fill("#title", "Pay the designer");
            user.fill("#recipient", recipient.toString());
            user.fill("#amount", "12.5");
            user.click("#review");
            user.sees("#signing", "deposit of 2 STAKE");
            user.photograph("dao-dao-review");
            user.sign();
            user.sees("Passes at 2 of 3");
            assertThat(user.shows("#vote-veto")).isFalse();
            voteYes(user, "chair");
            user.sees("Yes 1");
            user.photograph("dao-dao-proposal");
            voteYes(user, "treasurer");
            user.sees("#status", "Ready to execute");
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");

            user.click("#new-proposal");
            user.click("#kind-settings");
            user.sees("no form for DAO DAO's settings");
            user.click("#kind-members");
            user.click("#add-member");
            user.fill("#member", 3, recipient.toString());
            user.sees("#meaning", "members who hold 3 of the 4 votes");
            user.photograph("dao-dao-members");
        }

        assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
    }

    private static void voteYes(WindowDriver user, String voter) {
        user.choose("#actor", voter);
        user.click("#vote-yes");
        user.sign();
    }

    private String member(String name) {
        String address = Address.of("wasm", home.key(name).address().bytes()).toString();
        chain.coverFeesOf(address);
        return address;
    }
}
