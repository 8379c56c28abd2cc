package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.signing.Intent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An account with more proposals and transactions than a page holds. */
class LongPastWindowTest extends DaoScenario {
    private static final int PROPOSALS = 60;

    @BeforeEach
    void growAPast() {
        Account account = twoOfThree();
        for (int number = 1; number <= PROPOSALS; number++) {
            CosmosMsg motion = CosmosMsg.execute(
                    account.vote(),
                    new VoteExecute.Propose(
                            number == 2 ? "Buy a kettle" : "Pay invoice " + number, "", payment(number), null));
            home.submit(session.transactions()
                    .prepare(new Intent<>("Propose", chair, List.of(motion), List.of(), Function.identity())));
        }
        vote(account, Uint64.ONE, Choice.YES, treasurer);
        passDays(8);
    }

    @Test
    void listSaysHowMuchIsShownAndASearchReadsTheRest() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-proposals");
            user.sees("#share", "31 of 60 proposals");
            user.photograph("proposals-long");

            user.fill("#search", "kettle");

            user.sees("#proposal-list", "2. Buy a kettle");
            assertThat(user.shows("#all-proposals")).isFalse();
        }
    }

    @Test
    void historyShowsItsNewestEntriesAndExportsThemAll(@TempDir Path folder) throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-history");
            user.sees("#verdict", "49 entries");
            user.sees("#verdict", "They are the newest");
            user.photograph("history-long");

            user.willPick(folder.resolve("history.csv"));
            user.click("#export-history");

            user.sees("Exported 62 entries");
            user.sees("#verdict", "They add up");
        }
        assertThat(folder.resolve("history.csv")).content().hasLineCount(63);
    }
}
