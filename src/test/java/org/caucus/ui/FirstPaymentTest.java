package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job, by mouse, from an empty home. */
class FirstPaymentTest {

    private static final String PHRASE = "abandon ".repeat(11) + "about";
    private static final Address RECIPIENT = Address.of("caucus", Bytes.fromHex("42".repeat(20)));
    private static final Address THIRD_MEMBER = Address.of("caucus", Bytes.fromHex("9a3f".repeat(10)));

    @Test
    void firstRunLeadsToAnExecutedPaymentThatSurvivesARestart(@TempDir Path folder) throws TimeoutException {
        try (TestHome home = new TestHome(folder)) {
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.sees("#play-money", "play money");
                user.sees("Welcome to Caucus");
                user.photograph("welcome");
                createKey(user);
                importKey(user);
                createAccount(user);
                propose(user);
                voteAndExecute(user);
            }
            assertThat(home.session().funds().balances(RECIPIENT)).isEqualTo(Coins.of(Coin.of(120_500_000, "ucau")));

            home.restart();
            try (WindowDriver user = new WindowDriver(home.caucus())) {
                user.sees("#balances", "879.5 CAU");
                user.sees("any 2 of these 3");
                user.click("#tab-proposals");
                user.sees("#status", "Executed");
                user.sees("#actions", "Send 120.5 CAU to " + RECIPIENT);
                user.click("#keys");
                user.sees("chair");
                user.sees("treasurer");
                user.photograph("keys");
                user.click("#network-sandbox");
                user.fill("#address", RECIPIENT.toString());
                user.click("#look-up");
                user.sees("#balance", "120.5 CAU");
                user.photograph("network");
            }
        }
    }

    private static void createKey(WindowDriver user) {
        user.click("#create-key");
        user.fill("#key-name", "chair");
        user.fill("#new-password", TestHome.PASSWORD);
        user.fill("#repeat-password", "something else");
        user.click("#next");
        user.sees("The two passwords differ.");
        user.photograph("new-key-name");
        user.fill("#repeat-password", TestHome.PASSWORD);
        user.click("#next");
        List<String> words = user.texts(".word");
        user.photograph("new-key-phrase");
        user.click("#next");
        user.sees("type these words");
        for (String caption : user.texts(".caption")) {
            int position = Integer.parseInt(caption.replace("Word ", ""));
            user.fill("#word-" + position, words.get(position - 1));
        }
        user.photograph("new-key-check");
        user.click("#next");
        user.sees("Create a Super Account");
        user.photograph("welcome-with-key");
    }

    private static void importKey(WindowDriver user) {
        user.click("#keys");
        user.click("#import-key");
        user.fill("#key-name", "treasurer");
        user.fill("#phrase", PHRASE);
        user.click("#next");
        user.sees("caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0a");
        user.photograph("import-key");
        user.click("#next");
        user.sees("The key treasurer is saved.");
    }

    private static void createAccount(WindowDriver user) {
        user.click("#create-account");
        user.fill("#account-name", "Treasury");
        user.fill("#member", 1, "treasurer");
        user.fill("#member", 2, THIRD_MEMBER.toString());
        user.fill("#votes-needed", "1");
        user.sees("#meaning", "can pass a proposal alone");
        user.photograph("new-account-members");
        user.fill("#votes-needed", "2");
        user.sees("#meaning", "any 2 of these 3");
        user.click("#next");
        user.click("#deposit");
        user.fill("#deposit-amount", "10");
        user.photograph("new-account-options");
        user.click("#next");
        user.sees("Send nothing to this address");
        user.photograph("new-account-summary");
        user.click("#next");
        user.sees("chair cannot pay the fee");
        user.photograph("review-needs-funds");
        user.click("#get-play-money");
        user.sees("#signing", "Threshold: 2 votes in favour");
        user.photograph("review-new-account");
        user.sign();
        user.click("#faucet");
        user.sees("#balances", "1,000 CAU");
        user.photograph("overview");
    }

    private static void propose(WindowDriver user) {
        user.click("#tab-proposals");
        user.sees("No proposals yet");
        user.photograph("no-proposals");
        user.click("#new-proposal");
        user.fill("#title", "Pay the designer");
        user.fill("#description", "For the logo and the website, as agreed.");
        user.fill("#recipient", RECIPIENT.toString());
        user.fill("#amount", "120.5");
        user.photograph("new-payment");
        user.click("#review");
        user.sees("#signing", "Send 120.5 CAU to " + RECIPIENT);
        user.sign();
        user.sees("#status", "Open");
    }

    private static void voteAndExecute(WindowDriver user) {
        user.choose("#actor", "chair");
        user.sees("#why-not-vote", "You voted yes");
        user.sees("#why-not-execute", "has not passed yet");
        assertThat(user.isDisabled("#execute")).isTrue();

        user.click("#lock");
        user.choose("#actor", "treasurer");
        user.click("#vote-yes");
        user.click("#get-play-money");
        user.sees("#signing", "decides the proposal");
        user.fill("#password", "not the password");
        user.readsToTheEnd();
        user.click("#sign");
        user.sees("#signing", "The password is wrong");
        user.photograph("review-vote");
        user.fill("#password", TestHome.PASSWORD);
        user.sign();
        user.sees("#status", "Ready to execute");
        user.click("#execute");
        user.sign();
        user.sees("#status", "Executed");
        user.photograph("proposal-executed");
    }
}
