package org.caucus.ui;

import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F6;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.SPACE;
import static javafx.scene.input.KeyCode.TAB;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.testing.TestHome;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The window without a mouse. */
class KeyboardWindowTest {

    private static final String PASSWORD = "password";

    @AutoClose
    private TestHome home;

    @BeforeEach
    void openHome(@TempDir Path folder) {
        home = new TestHome(folder);
    }

    @Test
    void emptyHomeLeadsToAnExecutedPayment() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            createKey(user);
            createAccount(user);
            pay(user);
        }
        assertThat(home.session()
                        .funds()
                        .balances(home.session().accounts().book().all().get(0).wallet()))
                .isEqualTo(Coins.of(Coin.of(988_000_000, "ucau")));
    }

    @Test
    void f6GoesFromTheFormToItsFootToTheSideBarAndBack() throws TimeoutException {
        home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.isOn("tab-overview");
            use(user, "new-proposal");
            user.isOn("title");
            for (String next : List.of("back", "account", "title")) {
                user.press(F6);
                user.isOn(next);
            }
        }
    }

    @Test
    void dialogTakesTheKeyboardAndGivesItBack() throws TimeoutException {
        Identity chair = home.key("chair");
        home.caucus().keyring().lock();
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.sees("Welcome to Caucus");
            use(user, "keys");
            user.sees(chair.address().toString());
            use(user, "remove");
            user.isOn("cancel");
            use(user, "confirm");
            user.isOn("password");
            user.tabsAllTheWayRound("the dialog that unlocks");
            user.press(ESCAPE);
            user.isOn("remove");
        }
    }

    private static void createKey(WindowDriver user) {
        use(user, "create-key");
        typeInto(user, "key-name", "chair");
        user.press(TAB);
        typeInto(user, "new-password", PASSWORD);
        user.press(ENTER);
        typeInto(user, "repeat-password", PASSWORD);
        user.press(ENTER);
        List<String> words = user.texts(".word");
        user.press(ENTER);
        user.sees("type these words");
        for (String caption : user.texts(".caption")) {
            int position = Integer.parseInt(caption.replace("Word ", ""));
            typeInto(user, "word-" + position, words.get(position - 1));
            user.press(TAB);
        }
        use(user, "next");
    }

    private static void createAccount(WindowDriver user) {
        use(user, "create-account");
        typeInto(user, "account-name", "dao");
        user.press(ENTER);
        user.sees("Correct what is marked");
        user.tabTo("votes-needed");
        user.types("1");
        assertThat(user.shows(".callout.problem")).isFalse();
        user.press(ENTER);
        user.isOn("voting-period");
        user.press(ENTER);
        user.sees("Send nothing to this address");
        user.press(ENTER);
        use(user, "get-play-money");
        sign(user);
        use(user, "faucet");
        user.sees("#balances", "1,000 CAU");
    }

    private static void pay(WindowDriver user) {
        use(user, "new-proposal");
        typeInto(user, "title", "pay");
        user.tabTo("recipient");
        user.types("chair");
        user.tabTo("amount");
        user.types("12");
        user.press(ENTER);
        sign(user);
        user.sees("#status", "Ready to execute");
        use(user, "execute");
        sign(user);
        user.sees("#status", "Executed");
    }

    private static void sign(WindowDriver user) {
        user.sees("#signing", "Effects");
        user.isOn("cancel");
        user.press(PAGE_DOWN, PAGE_DOWN, PAGE_DOWN);
        use(user, "sign");
    }

    /** The keyboard must have come to the input by itself. */
    private static void typeInto(WindowDriver user, String id, String text) {
        user.isOn(id);
        user.types(text);
    }

    private static void use(WindowDriver user, String id) {
        user.tabTo(id);
        user.press(SPACE);
    }
}
