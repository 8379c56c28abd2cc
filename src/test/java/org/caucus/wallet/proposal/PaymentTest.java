package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

class PaymentTest extends DaoScenario {
    @Test
    void twoOfThreePayAndAllIsThereAfterARestart() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);

        assertThat(vote(account, id, Choice.YES, treasurer).status()).isEqualTo(Status.PASSED);
        assertThat(balanceOf(RECIPIENT)).isZero();
        execute(account, id, secretary);
        home.restart();
        session = home.session();

        assertThat(home.caucus().keyring().isUnlocked()).isFalse();
        assertThat(session.identities()).containsExactly(chair, treasurer, secretary);
        assertThat(session.accounts().book().all()).containsExactly(account);
        assertThat(session.proposals().find(account, id).status()).isEqualTo(Status.EXECUTED);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
        assertThat(balanceOf(account.wallet())).isEqualTo(880_000_000);
    }

    @Test
    void paymentBeyondTheBalanceIsWarnedOfAndWaitsForFunds() {
        Account account = twoOfThree();
        PreparedTx<Proposal> proposal = draft(account, chair, payment(1_500_000_000));
        Uint64 id = home.submit(proposal).id();
        vote(account, id, Choice.YES, treasurer);

        assertThat(proposal.review().assessment().effects().summary()).contains("would fail", "only 1,000 CAU");
        assertRefused(() -> execute(account, id, chair)).hasMessageContaining("not enough funds");

        session.sandbox().faucet(account.wallet());
        assertThat(execute(account, id, chair).status()).isEqualTo(Status.EXECUTED);
    }

    @Test
    void loserOfARaceToExecuteIsStoppedBeforeItCostsAFee() {
        Account account = twoOfThree();
        Uint64 id = proposePayment(account);
        vote(account, id, Choice.YES, treasurer);
        PreparedTx<Proposal> slower = session.voting().execute(account, id, secretary);
        execute(account, id, chair);

        assertRefused(() -> home.submit(slower)).hasMessageContaining("not yet been executed");
        assertThat(balanceOf(secretary.address())).isEqualTo(1_000_000_000);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
    }

    @Test
    void outsiderProposesOnlyUnderOpenSubmission() {
        Identity outsider = home.fundedKey("outsider");
        Account closed = twoOfThree();
        Account open = home.account("Grants", settingsWith("'open_proposal_submission': true"), chair, treasurer);

        assertRefused(() -> draft(closed, outsider, payment(1))).hasMessageContaining("only members may propose");
        assertThat(home.submit(draft(open, outsider, payment(1))).progress()).isEqualTo("0 yes, 2 needed");
    }

    @Test
    void proposalThatDoesNotExistIsNamed() {
        Account account = twoOfThree();

        assertRefused(() -> session.proposals().detail(account, Uint64.of(9)))
                .hasMessage("Treasury has no proposal 9.");
    }
}
