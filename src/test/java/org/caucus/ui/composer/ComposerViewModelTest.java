package org.caucus.ui.composer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.ui.constitution.MembersViewModel;
import org.caucus.ui.mvvm.Background;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.TestWorkspace;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComposerViewModelTest extends ViewModelTest {

    private Identity chair;
    private Account account;
    private ComposerViewModel model;

    @BeforeEach
    void openComposer() {
        home.key("outsider");
        chair = home.fundedKey("chair");
        account = home.account("Treasury", TestHome.votesNeeded(2), chair, home.fundedKey("treasurer"));
        reopen();
    }

    @Test
    void watchedMemberIsOfferedAfterTheKeysAndAnOutsiderIsNot() {
        Address watched = Address.parse(KnownKeys.ADDRESS);
        home.caucus().keyring().watch("absent", watched);
        account = home.account(
                "Grants", TestHome.votesNeeded(1), chair, home.session().identity("absent"));
        reopen();

        assertThat(model.proposers.offered).extracting(Identity::name).containsExactly("chair", "absent");
    }

    @Test
    void changeWhileTheAccountIsBeingReadDoesNotWipeWhatIsTypedNext() {
        Queue<Runnable> slow = new ArrayDeque<>();
        Background queued = new Background() {
            @Override
            public <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
                slow.add(() -> onSuccess.accept(work.get()));
                return () -> {};
            }
        };
        model = new ComposerViewModel(
                new Workspace(home.caucus(), home.session(), queued, workspace, open -> workspace),
                new Route.NewProposal(account));
        model.show();
        model.refresh();
        while (!model.ready.get()) {
            slow.remove().run();
        }

        model.title.text().set("Rent");
        while (!slow.isEmpty()) {
            slow.remove().run();
        }

        assertThat(model.title.text().get()).isEqualTo("Rent");
    }

    @Test
    void paymentIsProposedToTheLastDigitAndItsDraftGoes() {
        model.title.text().set("Rent");
        type(0, "recipient", "chair");
        type(0, "amount", "1.005");
        assertThat(saved()).hasSize(1);

        model.review();

        assertThat(home.session()
                        .proposals()
                        .find(account, Uint64.ONE)
                        .stored()
                        .msgs()
                        .toString())
                .isEqualTo(Literals.json(
                                "[{'bank':{'send':{'to_address':'%s','amount':[{'denom':'ucau','amount':'1005000'}]}}}]",
                                chair.address())
                        .toStringUtf8());
        assertThat(workspace.routes).containsExactly(new Route.Proposals(account, Optional.of(Uint64.ONE)));
        assertThat(saved()).isEmpty();
    }

    @Test
    void editMadeWhileTheActionsAreCheckedIsInTheProposal() {
        model.title.text().set("Rent");
        type(0, "recipient", "chair");
        type(0, "amount", "1");
        model.activity().doing().addListener((unused, old, doing) -> {
            if (doing.startsWith("Checking")) {
                type(0, "amount", "2");
            }
        });
        List<Draft> built = new ArrayList<>();

        model.withDraft(built::add);

        assertThat(built)
                .flatExtracting(Draft::messages)
                .containsExactly(CosmosMsg.send(chair.address(), Coins.of(Coin.of(2_000_000, "ucau"))));
    }

    @Test
    void tryingOutEveryFormLeavesNoDraft() {
        List<ActionKind> offered = model.catalogue.kinds().stream()
                .filter(kind -> model.offers(kind).getValue())
                .filter(kind ->
                        kind.whyNot(home.session().composer().context(account)).isEmpty())
                .toList();
        offered.forEach(model::add);

        assertThat(model.actions).hasSize(offered.size() + 1).hasSizeGreaterThan(20);
        assertThat(saved()).isEmpty();
    }

    @Test
    void halfTypedFormsComeBackAsTheyWereLeft() {
        type(0, "amount", "1,5oo");
        MembersViewModel members = this.<MembersEditorViewModel>add("members").members;
        members.addRow();
        members.rows().get(2).address().text().set("caucus1half");
        members.rows().get(2).weight().text().set("");
        this.<SettingsEditorViewModel>add("settings").threshold.count().text().set("two");
        List<Map<String, String>> before = texts();

        home.restart();
        reopen();
        model.resume(model.drafts.others.get(0));

        assertThat(texts()).isEqualTo(before).anyMatch(texts -> texts.containsValue("two"));
        assertThat(model.drafts.others).isEmpty();
        model.review();
        assertThat(TestWorkspace.problemOf(model)).contains("Correct what is marked");
    }

    @Test
    void actionOfAnUnknownKindSurvivesEditsAndBlocksTheProposal() {
        TypedAction unknown = new TypedAction("teleport", Map.of("to", "Mars"), null);
        home.session().composer().drafts().save("a", account, new Composition("Old", "", List.of(unknown)));
        reopen();
        model.resume(model.drafts.others.get(0));

        model.title.text().set("Renamed");
        model.review();

        assertThat(saved()).containsExactly(new Composition("Renamed", "", List.of(unknown)));
        assertThat(TestWorkspace.problemOf(model)).contains("no kind of action called teleport");
    }

    @Test
    void refusedFileListsItsBadRowsAndLeavesNoEarlierRowsToPropose(@TempDir Path folder) throws IOException {
        model.title.text().set("Payroll");
        BatchViewModel batch = add("batch");
        workspace.userChooses(Files.writeString(folder.resolve("good.csv"), (chair.address() + ",1\n").repeat(3)));
        batch.chooseFile();
        assertThat(model.actions.get(0).notes)
                .hasSize(2)
                .startsWith(Note.info("3 payments to 1 recipient: 3 CAU in all."));

        workspace.userChooses(
                Files.writeString(folder.resolve("bad.csv"), "%1$s,1\n%1$s,-1\n%1$sq,1\n".formatted(chair.address())));
        batch.chooseFile();
        model.review();

        assertThat(batch.activity.problem().orElseThrow().message()).contains("Line 2", "Line 3");
        assertThat(workspace.reviews).isEmpty();
    }

    @Test
    void importedMembersJoinThoseOfToday(@TempDir Path folder) throws IOException {
        MembersViewModel members = this.<MembersEditorViewModel>add("members").members;
        workspace.userChooses(Files.writeString(
                folder.resolve("members.csv"), "%s,1\n%s,2\n".formatted(KnownKeys.ADDRESS, chair.address())));

        members.importCsv();

        assertThat(members.typed()).extracting(ChangeMembers.Row::weight).containsExactly("1", "1", "2");
        assertThat(model.meaning).contains(Note.warning("chair can pass a proposal alone, and so spend everything."));
    }

    @Test
    void removalThatWouldLockTheAccountIsExplainedAndNeverReachesTheReview() {
        model.title.text().set("Fewer");
        MembersViewModel members = this.<MembersEditorViewModel>add("members").members;
        members.remove(members.rows().get(0));

        assertThat(model.meaning.get(0).text()).contains("no proposal could ever pass");
        model.review();
        assertThat(TestWorkspace.problemOf(model)).contains("no proposal could ever pass");
        assertThat(workspace.reviews).isEmpty();
    }

    @Test
    void changeDraftedOnOlderSettingsIsRefusedUntilItIsStartedAgain() {
        model.title.text().set("Lower");
        this.<SettingsEditorViewModel>add("settings").threshold.count().text().set("1");
        Settings longer = Settings.plain(new Threshold.AbsoluteCount(Uint64.of(2)), Span.of(Duration.ofDays(30)));
        Voting voting = home.session().voting();
        Draft draft = new Draft(
                "Longer", "", List.of(CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(longer))));
        Uint64 id = home.submit(voting.propose(account, draft, chair)).id();
        home.submit(voting.vote(account, id, Choice.YES, home.session().identity("treasurer")));
        home.submit(voting.execute(account, id, chair));

        model.review();
        assertThat(TestWorkspace.problemOf(model)).contains("has changed since it was drafted");
        assertThat(model.actions.get(0).preview.get().outdated()).isTrue();

        model.restart(model.actions.get(0));
        assertThat(texts().get(0)).containsEntry("voting-period", "30 days");
        assertThat(model.actions.get(0).preview.get().outdated()).isFalse();
    }

    @Test
    void proposalFromElsewhereComesOutAsItWentIn() {
        Draft draft = new Draft(
                "R&D <Q3> \"é\" 日本 ",
                "One\r\ntwo",
                List.of(
                        CosmosMsg.send(chair.address(), Coins.of(Coin.of(7, "uatom"))),
                        new CosmosMsg.Bank.Burn(List.of(Coin.of(1, "ucau")))));
        model = workspace.show(open -> new ComposerViewModel(open, new Route.NewProposal(account, Optional.of(draft))));
        List<Draft> built = new ArrayList<>();

        model.withDraft(built::add);

        assertThat(model.actions).extracting(action -> action.name).containsExactly("Send", "Custom JSON");
        assertThat(built).containsExactly(draft);
    }

    @Test
    void draftThatCannotBeWrittenSaysSoAndIsWrittenOnceItCan() throws IOException {
        Path file =
                Files.writeString(home.caucus().home().networkFolder("sandbox").resolve("drafts.json"), "damaged");

        model.title.text().set("Rent");
        assertThat(model.holdsInput()).isTrue();
        assertThat(file).hasContent("damaged");

        Files.delete(file);
        model.description.words.text().set("For January");
        assertThat(model.holdsInput()).isFalse();
        assertThat(saved()).extracting(Composition::title).containsExactly("Rent");
    }

    private void reopen() {
        model = workspace.show(open -> new ComposerViewModel(open, new Route.NewProposal(account)));
    }

    @SuppressWarnings("unchecked")
    private <E extends Editor> E add(String kind) {
        model.add(model.catalogue.find(kind).orElseThrow());
        return (E) model.actions.get(model.actions.size() - 1).editor;
    }

    private void type(int action, String input, String text) {
        ((InputsViewModel) model.actions.get(action).editor).field(input).text().set(text);
    }

    private List<Map<String, String>> texts() {
        return model.actions.stream().map(action -> action.editor.texts()).toList();
    }

    private List<Composition> saved() {
        return home.session().composer().drafts().of(account).stream()
                .map(SavedDraft::composition)
                .toList();
    }
}
