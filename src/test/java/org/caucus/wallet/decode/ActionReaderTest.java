package org.caucus.wallet.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Action;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActionReaderTest extends DaoScenario {
    private Account account;

    @BeforeEach
    void createAccount() {
        account = twoOfThree();
    }

    @Test
    void ballotShowsWhatItApproves() {
        Draft draft = new Draft("R&D <Q3> \"é\" 日本", "Line one\n- Send nothing", payment(1_500_000));
        Uint64 id = home.submit(session.voting().propose(account, draft, chair)).id();

        assertThat(session.voting()
                        .vote(account, id, Choice.YES, treasurer)
                        .review()
                        .actions())
                .containsExactly(Action.of(
                        "Vote yes on proposal 1, \"R&D <Q3> \"é\" 日本\", in Treasury voting (" + account.vote() + ")",
                        Action.of("Send 1.5 CAU to " + RECIPIENT),
                        Action.of("Its author says: \"Line one / - Send nothing\"")));
    }

    @Test
    void nestedCallsAreOpenedWithTheirFunds() {
        Address token = newToken();
        CosmosMsg transfer =
                CosmosMsg.execute(token, new Cw20Execute.Transfer(chair.address(), BigInteger.valueOf(150)));

        assertThat(read(CosmosMsg.execute(
                        account.wallet(), new WalletExecute.Execute(List.of(transfer)), Coins.of(ucau(1)))))
                .isEqualTo(Action.of(
                        "Have Treasury (" + account.wallet() + ") do the following",
                        Action.of("Send 1.5 GOV of the cw20 token " + token + " to chair (" + chair.address() + ")"),
                        Action.of("Send 0.000001 CAU along with it")));
    }

    @Test
    void changeOfMembersNamesEachOne() {
        CosmosMsg change = reseat(account, List.of(new Member(RECIPIENT, Uint64.of(2))), secretary.address())
                .get(0);

        assertThat(read(change).details())
                .containsExactly(
                        Action.of("Set the weight of " + RECIPIENT + " to 2"),
                        Action.of("Remove secretary (" + secretary.address() + ")"));
    }

    @Test
    void changeOfSettingsListsThemAll() {
        Settings settings = settingsWith("'revoting': true, 'automatic_execution': true, 'executor': 'member'");

        assertThat(read(CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(settings)))
                        .details())
                .extracting(Action::text)
                .containsExactly(
                        "Threshold: 2 votes in favour",
                        "Voting period: 7 days",
                        "Ballots: Can be changed while the proposal is open",
                        "Execution: Automatic, with the deciding vote if cast by any member",
                        "Who may propose: Members",
                        "Deposit: None");
    }

    @Test
    void newAdminIsSpelledOutEvenBehindAnAddressInCapitals() {
        String capitals = account.wallet().toString().toUpperCase(Locale.ROOT);
        Action action = read(new CosmosMsg.Wasm.Execute(
                capitals, Json.write(new WalletExecute.UpdateAdmins(List.of(RECIPIENT))), List.of()));

        assertThat(action.text()).contains("Treasury", "can spend everything without a vote");
        assertThat(action.details()).containsExactly(Action.of("Admin: " + RECIPIENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"drain\":{}}", "not JSON"})
    void callThatCannotBeReadIsFlaggedAndShownRaw(String message) {
        Action action = read(new CosmosMsg.Wasm.Execute(account.wallet().toString(), Bytes.utf8(message), List.of()));

        assertThat(action.decoded()).isFalse();
        assertThat(action.details()).containsExactly(Action.of(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"custom\":{\"mint\":{}}}", "{\"bank\":{\"print\":{}}}"})
    void storedMessageThatCannotBeReadIsFlaggedAndShownRaw(String message) {
        assertThat(readAll(List.of(Json.parse(Bytes.utf8(message)))))
                .containsExactly(new Action("A message that Caucus cannot read", false, List.of(Action.of(message))));
    }

    @Test
    void recipientThatIsNoAddressIsFlaggedAndCannotReorderTheLine() {
        assertThat(read(new CosmosMsg.Bank.Send("chair\u202e", List.of(ucau(1_000_000))))
                        .text())
                .isEqualTo("Send 1 CAU to \"chair<U+202E>\" (not an address of this chain)");
    }

    @Test
    void proposalThatExecutesItselfUnfoldsOnce() {
        CosmosMsg itself = CosmosMsg.execute(account.vote(), new VoteExecute.Execute(Uint64.ONE));
        home.submit(draft(account, chair, List.of(itself, itself)));

        assertThat(read(itself).details()).hasSize(2).allSatisfy(inner -> {
            assertThat(inner.text()).endsWith("which is set out above");
            assertThat(inner.details()).isEmpty();
        });
    }

    @Test
    void proposalThatDoesNotExistYetIsFlaggedAtEveryMention() {
        CosmosMsg future = CosmosMsg.execute(account.vote(), new VoteExecute.Execute(Uint64.of(9)));

        assertThat(readAll(List.of(Json.tree(future), Json.tree(future))))
                .extracting(Action::decoded)
                .containsExactly(false, false);
    }

    private Action read(CosmosMsg message) {
        return readAll(List.of(Json.tree(message))).get(0);
    }

    private List<Action> readAll(List<JsonNode> messages) {
        return new ActionReader(session.vocabulary())
                .unattributed("", "", messages)
                .actions();
    }
}
