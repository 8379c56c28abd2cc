package org.caucus.ui.newaccount;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.keys.KnownKeys;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.words.Fact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewAccountViewModelTest extends ViewModelTest {

    @Test
    void accountGetsTheAddressThatTheSummaryPredicted() {
        home.fundedKey("chair");
        home.key("treasurer");
        NewAccountViewModel model = workspace.show(NewAccountViewModel::new);
        model.name.text().set("Treasury");
        model.constitution.members().rows().get(1).address().text().set("treasurer");
        model.next();
        model.next();
        List<Fact> predicted = List.copyOf(model.accountFacts);
        model.next();

        Account account = home.session().accounts().book().find("Treasury");
        assertThat(predicted).contains(new Fact("Address", account.wallet().toString()));
        assertThat(workspace.routes).containsExactly(new Route.Overview(account));
    }

    @Test
    void importedMembersTakeThePlaceOfTheSuggestedOne(@TempDir Path folder) throws IOException {
        home.key("chair");
        NewAccountViewModel model = workspace.show(NewAccountViewModel::new);
        workspace.userChooses(Files.writeString(folder.resolve("members.csv"), KnownKeys.ADDRESS + ";3"));

        model.constitution.members().importCsv();

        assertThat(model.constitution.members().typed()).containsExactly(new ChangeMembers.Row(KnownKeys.ADDRESS, "3"));
    }

    @Test
    void takenNameStopsTheFirstStep() {
        home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
        NewAccountViewModel model = workspace.show(NewAccountViewModel::new);
        model.name.text().set("treasury");
        model.constitution.threshold().count().text().set("1");
        model.next();

        assertThat(model.step.get()).isEqualTo(NewAccountViewModel.Step.MEMBERS);
        assertThat(TestWorkspace.problemOf(model)).contains("already");
    }

    @Test
    void userWithoutAKeyIsToldAtTheStart() {
        assertThat(workspace.show(NewAccountViewModel::new).lacksKey.get()).isTrue();
    }

    @Test
    void importingAKeysAddressSaysThatItIsNoAccount() {
        ImportAccountViewModel model = workspace.show(ImportAccountViewModel::new);
        model.name.text().set("Treasury");
        model.address.text().set(home.key("chair").address().toString());
        model.importAccount();

        assertThat(TestWorkspace.problemOf(model)).contains("is not the");
        assertThat(workspace.routes).isEmpty();
    }
}
