package org.caucus.wallet.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Listing;
import org.caucus.wallet.proposal.ProposalList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleDaoTest {
    private TestHome home;

    @BeforeEach
    void open(@TempDir Path folder) {
        home = new TestHome(folder);
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void sampleIsOneVoteFromPayingAndNeedsNoPassword() {
        Account account = new SampleDao(home.caucus()).open();
        Session session = home.session();
        Identity treasurer = session.identity("sample-treasurer");

        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .singleElement()
                .matches(Listing::awaitsMe);
        home.submit(session.voting().vote(account, Uint64.ONE, Choice.YES, treasurer));
        home.submit(session.voting().execute(account, Uint64.ONE, treasurer));

        assertThat(session.funds().balances(account.wallet()).amountOf("ucau")).isEqualTo(750_000_000);
        assertThat(home.caucus().keyring().hasPassword()).isFalse();
    }

    @Test
    void usersOwnKeyGetsASeatAndMoneyForFees() {
        Identity own = home.key("own");
        Account account = new SampleDao(home.caucus()).open();

        assertThat(home.submit(home.session().voting().vote(account, Uint64.ONE, Choice.YES, own))
                        .status())
                .isEqualTo(Status.PASSED);
    }

    @Test
    void openingAgainBringsBackTheKeysAndCreatesNothing() {
        Account first = new SampleDao(home.caucus()).open();
        home.caucus().keyring().remove(home.session().identity("sample-chair"));
        assertThat(home.session().identities()).isEmpty();
        home.restart();

        assertThat(new SampleDao(home.caucus()).open()).isEqualTo(first);
        assertThat(home.session().identities()).hasSize(3);
        assertThat(home.session().lister().list(first, ProposalList.Extent.ALL).listings())
                .hasSize(1);
    }
}
