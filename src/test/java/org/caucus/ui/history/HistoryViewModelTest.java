package org.caucus.ui.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.history.Entry;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryViewModelTest extends ViewModelTest {

    @Test
    void filterNarrowsTheTableButNotTheExport(@TempDir Path folder) throws IOException {
        Identity chair = home.fundedKey("chair");
        Account account = home.account("Treasury", TestHome.votesNeeded(1), chair);
        home.proposePayment(account, chair, chair.address(), "5CAU");
        HistoryViewModel model = workspace.show(open -> new HistoryViewModel(open, account));

        model.filter.set(HistoryViewModel.Filter.IN);
        assertThat(model.rows).extracting(Entry::action).containsExactly("Received");
        model.filter.set(HistoryViewModel.Filter.ALL);
        model.search.set("CHAIR pay");
        assertThat(model.rows).extracting(Entry::action).containsExactly("Proposed");

        workspace.userChooses(folder.resolve("out.csv"));
        model.export();
        assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(3);
    }
}
