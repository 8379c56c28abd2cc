package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.LongStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.KnownKeys;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.actions.Kinds;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.csv.Batch;
import org.caucus.wallet.csv.Payment;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposerWindowTest {

    private TestHome home;
    private Account account;

    @BeforeEach
    void createAccount(@TempDir Path folder) {
        home = new TestHome(folder);
        account = home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void severalActionsAreReorderedResumedAfterARestartAndExecuted() throws TimeoutException {
        Address validator = home.session().stakes().validators().get(0).operator();
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", "January");
            user.fill("#recipient", KnownKeys.ADDRESS);
            user.fill("#amount", "12.5");
            user.click("#add-action");
            user.click("#kind-custom");
            user.click("#kind-stake");
            user.choose("#validator", "Large validator (" + Phrases.shortened(validator) + "), 5% commission");
            user.click("#remove-action", 1);
            user.click("#move-up");
            user.sees("1. Stake");
            user.fill("#amount", 0, "10o");
        }
        home.restart();
        home.key("spare");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.sees("#drafts", "January");
            user.photograph("composer-drafts");
            user.click("#resume");
            user.sees("#composed", "2. Send");
            user.sees("#amount", "10o");
            user.click("#review");
            user.sees("Action 1 (Stake)");
            user.fill("#amount", 0, "100");
            user.photograph("composer");
            user.click("#review");
            user.sign();
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");
        }
        assertThat(home.session().proposals().find(account, Uint64.ONE).stored().msgs())
                .extracting(message -> message.fieldNames().next())
                .containsExactly("staking", "bank");
        assertThat(home.session().funds().balances(account.wallet())).isEqualTo(Coins.of(Coin.of(887_500_000, "ucau")));
        assertThat(home.session().composer().drafts().of(account)).isEmpty();
    }

    @Test
    void thousandPaymentsMakeOnlyTheRowsInSightAndOddTextIsKept() throws TimeoutException {
        List<Payment> payments = LongStream.rangeClosed(1, 1_000)
                .mapToObj(row -> new Payment(
                        Address.of("caucus", Bytes.sha256(Bytes.bigEndian(row)).substring(0, 20)),
                        Coin.of(row * 1_000, "ucau")))
                .toList();
        TypedAction batch = new TypedAction("batch", BatchPayment.texts(Batch.of(payments)), null);
        Drafts drafts = home.session().composer().drafts();
        drafts.save("a", account, new Composition("Pay\troll", "One\r\ntwo", List.of(batch)));

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.click("#resume");
            user.sees("1000 payments to 1000 recipients: 500.5 CAU in all.");
            user.sees("#payments", payments.get(0).recipient().toString());
            assertThat(user.texts(".table-row-cell")).hasSizeLessThan(20);
            user.photograph("composer-batch");
            user.click("#kind-custom");
            user.sees("2. Custom JSON");
        }

        Composition saved = drafts.find(account, "a").composition();
        assertThat(saved.actions()).hasSize(2).startsWith(batch);
        assertThat(List.of(saved.title(), saved.description())).containsExactly("Pay\troll", "One\r\ntwo");
    }

    @Test
    void doubtfulBatchIsWarnedOfInItsFormAndInTheReview(@TempDir Path folder) throws IOException, TimeoutException {
        String rows = "%1$s;1.005\n%2$s;12.025\n%1$s;1.005".formatted(KnownKeys.ADDRESS, account.wallet());
        List<String> warnings = List.of("1.005 is not 1005", "Payments 1 and 3", "to the account itself");

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", "Payroll");
            user.click("#remove-action");
            user.click("#kind-batch");
            user.willPick(Files.writeString(folder.resolve("pay.csv"), rows));
            user.click("#choose-csv");
            warnings.forEach(warning -> user.sees("#remarks", warning));
            user.sees("#payments", account.wallet().toString().substring(60) + ")");
            user.photograph("batch-warnings");
            user.click("#review");
            warnings.forEach(warning -> user.sees("#signing", warning));
            user.photograph("batch-warnings-review");
        }
    }

    @Test
    void outdatedChangeIsStartedAgainAndItsDraftDeleted() throws TimeoutException {
        TypedAction members = new TypedAction("members", Map.of("members", "chair:5"), "of other members");
        home.session().composer().drafts().save("a", account, new Composition("Old", "", List.of(members)));

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.click("#resume");
            user.sees("#remarks", "has changed since it was drafted");
            user.photograph("composer-outdated");
            user.click("#restart-action");
            user.sees("#weight", "1");
            user.click("#discard");
            user.click("#confirm");
            user.sees("No proposals yet");
        }
        assertThat(home.session().composer().drafts().of(account)).isEmpty();
    }

    @Test
    void everyKindHasAFormThatWillNotBeProposedEmpty() throws TimeoutException {
        Context context = home.session().composer().context(account);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", "Nothing yet");
            for (ActionKind kind : Kinds.ALL.kinds()) {
                // Closing the only channel asks for nothing, and some kinds are not for this account or this chain.
                if (kind.where() == ActionKind.Where.HOST
                        || kind.id().equals("close-channel")
                        || kind.whyNot(context).isPresent()) {
                    continue;
                }
                user.click("#remove-action");
                user.click("#kind-" + kind.id());
                user.sees("#composed", "1. " + kind.name());
                user.photograph("form-" + kind.id());
                user.click("#review");
                user.sees(".problem", ".");
                assertThat(user.shows("#signing")).isFalse();
            }
        }
    }
}
