package org.caucus.ui.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.signing.Receipt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SigningViewModelTest extends ViewModelTest {

    private static final Coin AMOUNT = Coin.of(5, "ucau");

    private final List<Receipt<Coin>> receipts = new ArrayList<>();
    private Identity sender;
    private Address recipient;
    private boolean closed;

    @BeforeEach
    void keys() {
        sender = home.key("chair");
        recipient = home.key("designer").address();
    }

    @Test
    void signerWithoutFundsIsOfferedTheFaucetAndThenTheReview() {
        SigningViewModel<Coin> model = sheet();
        assertThat(model.review.get()).isEmpty();
        assertThat(model.curableByFaucet()).contains(sender.address());

        model.getPlayMoney();

        assertThat(model.review.get().orElseThrow().actions().get(0).text())
                .isEqualTo("Send 0.000005 CAU to designer (" + recipient + ")");
    }

    @Test
    void keystoreThatLockedDuringTheReviewAsksForItsPassword() {
        home.session().sandbox().faucet(sender.address());
        SigningViewModel<Coin> model = sheet();
        assertThat(model.consent.asksPassword.get()).isFalse();

        home.clock().advance(Duration.ofMinutes(6));
        model.sign();
        assertThat(model.consent.asksPassword.get()).isTrue();
        assertThat(receipts).isEmpty();

        model.consent.password.text().set(TestHome.PASSWORD);
        model.sign();
        assertThat(receipts).hasSize(1);
        assertThat(model.consent.password.text().get()).isEmpty();
    }

    @Test
    void secondClickSignsNothing() {
        home.session().sandbox().faucet(sender.address());
        SigningViewModel<Coin> model = sheet();
        model.sign();
        model.sign();

        assertThat(model.activity.problem()).isEmpty();
        assertThat(home.session().funds().balances(recipient)).isEqualTo(Coins.of(AMOUNT));
    }

    @Test
    void feeThatIsPaidIsTheAdjustedOneThatWasShown() {
        home.session().sandbox().faucet(sender.address());
        SigningViewModel<Coin> model = sheet();
        model.gasLimit.text().set("lots");
        model.sign();
        assertThat(receipts).isEmpty();

        model.gasLimit.text().set("400000");
        assertThat(model.review.get().orElseThrow().feeText()).isEqualTo("0.01 CAU");
        model.sign();

        assertThat(home.session().funds().balances(sender.address()))
                .isEqualTo(Coins.of(Coin.of(1_000_000_000 - 10_000 - 5, "ucau")));
    }

    @Test
    void cancellingSendsNothing() {
        home.session().sandbox().faucet(sender.address());
        sheet().cancel();

        assertThat(closed).isTrue();
        assertThat(home.session().funds().balances(recipient)).isEqualTo(Coins.NONE);
    }

    private SigningViewModel<Coin> sheet() {
        SigningViewModel<Coin> model = new SigningViewModel<>(
                workspace.get(),
                () -> home.session().funds().send(sender, recipient, AMOUNT),
                receipts::add,
                this::close);
        model.prepare();
        return model;
    }

    private void close() {
        closed = true;
    }
}
