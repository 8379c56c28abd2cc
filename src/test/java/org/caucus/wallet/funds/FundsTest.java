package org.caucus.wallet.funds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.caucus.cosmos.Coin;
import org.caucus.keys.KeyException;
import org.caucus.keys.Refusals;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.NeedsFunds;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;

class FundsTest extends DaoScenario {
    @Test
    void senderPaysTheAmountAndTheFeeThatTheReviewShowed() {
        PreparedTx<Coin> prepared = session.funds().send(chair, RECIPIENT, ucau(1_500_000));
        long fee = prepared.review().fee().amount().longValueExact();

        home.submit(prepared);

        assertThat(prepared.review().actions()).containsExactly(Action.of("Send 1.5 CAU to " + RECIPIENT));
        assertThat(balanceOf(RECIPIENT)).isEqualTo(1_500_000);
        assertThat(balanceOf(chair.address())).isEqualTo(998_500_000 - fee);
        assertThat(fee).isPositive();
    }

    @Test
    void signerWhoNeverHeldFundsIsNamed() {
        Identity newcomer = home.key("newcomer");

        assertThatThrownBy(() -> session.funds().send(newcomer, RECIPIENT, ucau(1)))
                .isInstanceOfSatisfying(
                        NeedsFunds.class, needs -> assertThat(needs.address()).isEqualTo(newcomer.address()))
                .hasMessageContainingAll(
                        "never held funds", "faucet", newcomer.address().toString());
    }

    @Test
    void signerWhoCannotCoverTheFeeIsToldWhatItHolds() {
        Identity newcomer = home.key("newcomer");
        home.submit(session.funds().send(chair, newcomer.address(), ucau(5)));

        assertThatThrownBy(() -> session.funds().send(newcomer, RECIPIENT, ucau(1)))
                .isInstanceOf(NeedsFunds.class)
                .hasMessageContaining("holds 0.000005 CAU and the fee is");
    }

    @Test
    void overdraftIsRefusedBeforeItCostsAFee() {
        assertRefused(() -> session.funds().send(chair, RECIPIENT, ucau(1_000_000_001)))
                .hasMessage("chair holds only 1,000 CAU.");
        assertRefused(() -> session.funds().send(chair, RECIPIENT, ucau(1_000_000_000)))
                .hasMessageContaining("not enough funds");
        assertThat(balanceOf(chair.address())).isEqualTo(1_000_000_000);
    }

    @Test
    void paymentSubmittedTwiceIsMadeOnce() {
        PreparedTx<Coin> prepared = session.funds().send(chair, RECIPIENT, ucau(7));
        home.submit(prepared);

        assertRefused(() -> home.submit(prepared));
        assertThat(balanceOf(RECIPIENT)).isEqualTo(7);
    }

    @Test
    void paymentOvertakenByAnotherAsksToStartAgain() {
        PreparedTx<Coin> slower = session.funds().send(chair, RECIPIENT, ucau(7));
        home.submit(session.funds().send(chair, RECIPIENT, ucau(1)));

        assertRefused(() -> home.submit(slower)).hasMessageContaining("another transaction in the meantime");
    }

    @Test
    void keyThatLockedDuringTheReviewSignsOnlyAfterItsPassword() {
        PreparedTx<Coin> prepared = session.funds().send(chair, RECIPIENT, ucau(7));
        home.clock().advance(Duration.ofMinutes(5));

        Refusals.assertRefused(KeyException.Reason.LOCKED, () -> home.submit(prepared));
        home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
        home.submit(prepared);

        assertThat(balanceOf(RECIPIENT)).isEqualTo(7);
    }
}
