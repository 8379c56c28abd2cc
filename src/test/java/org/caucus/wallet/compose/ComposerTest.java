package org.caucus.wallet.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerTest extends Composing {

    @Test
    void refusalNamesTheActionAndItsInput() {
        assertRefused(() -> messages(send("1"), send("1,500")))
                .hasMessageStartingWith("Action 2 (Send): amount: 1,500 is ambiguous");
    }

    @Test
    void actionThatThisVersionDoesNotWhollyUnderstandIsNeverProposed() {
        assertRefused(() -> messages(send("1"), new TypedAction("teleport", Map.of(), null)))
                .hasMessageContaining("no kind of action called teleport");
        assertRefused(() -> messages(send("1").with(Map.of("vesting", "1y"))))
                .hasMessageContaining("no input called vesting");
    }

    @Test
    void changeDraftedOnAnOlderConstitutionIsRefusedWhileAPaymentIsNot() {
        TypedAction payment = send("1");
        TypedAction settings = action("settings", "revoting=yes");
        TypedAction members = action("members", "members=chair\ntreasurer");
        enact(account, reseat(account, List.of(new Member(RECIPIENT, Uint64.ONE))));

        assertThat(List.of(settings, members)).allSatisfy(outdated -> {
            assertRefused(() -> messages(outdated)).hasMessageContaining("has changed since it was drafted");
            assertThat(composer.preview(outdated, context()).outdated()).isTrue();
        });
        assertThat(messages(payment)).hasSize(1);
    }

    @Test
    void secondChangeOfSettingsCannotUndoTheFirst() {
        assertRefused(() -> messages(action("settings", "revoting=yes"), action("settings", "threshold=3")))
                .hasMessageContaining("Action 2")
                .hasMessageContaining("only once");
    }

    @ParameterizedTest
    @CsvSource({
        "members, CHANGING_MEMBERS",
        "hook, CHANGING_MEMBERS",
        "settings, CHANGING_SETTINGS",
        "stake, STAKING_MESSAGES",
        "unstake, STAKING_MESSAGES",
        "redelegate, STAKING_MESSAGES",
        "claim-rewards, DISTRIBUTION_MESSAGES",
        "gov-vote, GOV_MESSAGES",
        "ibc-transfer, IBC_MESSAGES"
    })
    void actionThatTheContractsCannotDoSaysWhy(String kind, Restrictions.Feature feature) {
        Context usual = context();
        AccountState state = usual.account();
        Restrictions lacking = new Restrictions(Map.of(feature, "This build cannot."));
        Context limited = new Context(
                usual.network(),
                usual.node(),
                usual.labels(),
                usual.sender(),
                usual.balances(),
                lacking,
                new AccountState(account, state.at(), state.constitution(), state.balances(), lacking),
                List.of(),
                Optional.empty());

        assertRefused(() -> messages(limited, action(kind))).hasMessageEndingWith("This build cannot.");
    }

    @Test
    void sameFormsServeAnotherChainsPrefixTokensAndBalances() {
        Network host = new Network(
                "host",
                "caucus-host",
                List.of(),
                "host",
                GasPrice.parse("0.025uhost"),
                Network.USUAL_GAS_MARGIN,
                List.of(new Token("uhost", "HOST", 3)),
                null,
                Map.of(),
                List.of());
        Address there = Address.of("host", RECIPIENT.bytes());
        Context abroad = new Context(
                host,
                context().node(),
                new Labels(Map.of()),
                there,
                Coins.of(Coin.of(9_000, "uhost")),
                Restrictions.NONE,
                context().account(),
                List.of(),
                Optional.empty());
        TypedAction send = send("2").with(Map.of("recipient", there.toString()));

        assertThat(messages(abroad, send)).containsExactly(CosmosMsg.send(there, Coins.of(Coin.of(2_000, "uhost"))));
        assertThat(composer.preview(send, abroad).notes()).containsExactly(Note.info("Available: 9 HOST"));
        assertRefused(() -> messages(abroad, send("2"))).hasMessageContaining("for another chain");
    }

    @Test
    void reopenedDraftGetsItsOwnForms() {
        Address validator = session.stakes().validators().get(0).operator();
        Address token = newToken();
        List<TypedAction> actions = List.of(
                send("1.5"),
                action("send-cw20", "contract=" + token, "recipient=chair", "amount=0.01"),
                action("members", "members=chair:2\ntreasurer"),
                action("settings", "deposit=5cw20:" + token, "voting-period=90061s"),
                action("wallet-admins", "admins=chair"),
                action("hook", "change=add", "contract=" + token),
                action("stake", "validator=" + validator, "amount=1"),
                action("unstake", "validator=" + validator, "amount=1"),
                action("claim-rewards", "validator=" + validator),
                action("gov-vote", "proposal=1", "option=no-with-veto"),
                action("execute", "contract=" + token, "message={\"burn\":{\"amount\":\"1\"}}", "funds=1CAU+2uatom"),
                action("instantiate", "code=1", "label=x", "message={}", "admin="),
                action("migrate", "contract=" + token, "code=2"),
                action("change-admin", "contract=" + token, "admin=chair"),
                action("clear-admin", "contract=" + token));

        assertThat(reopened(messages(actions.toArray(TypedAction[]::new))))
                .containsExactlyElementsOf(
                        actions.stream().map(TypedAction::kind).toList());
    }

    @Test
    void whatAFormWouldAlterIsReopenedAsCustomJson() {
        List<CosmosMsg> odd = List.of(
                new CosmosMsg.Bank.Send(RECIPIENT.toString().toUpperCase(Locale.ROOT), List.of(ucau(1))),
                new CosmosMsg.Bank.Send("chair", List.of(ucau(1))),
                new CosmosMsg.Bank.Send(RECIPIENT.toString(), List.of(ucau(0))),
                new CosmosMsg.Wasm.Execute(RECIPIENT.toString(), Bytes.utf8("{ \"spaced\": 1 }"), List.of()),
                new CosmosMsg.Wasm.Execute(RECIPIENT.toString(), Bytes.utf8("not JSON"), List.of()),
                new CosmosMsg.Gov.Vote(Uint64.ONE, CosmosMsg.Gov.Option.YES, null),
                new CosmosMsg.Ibc.Transfer(
                        "channel-0",
                        "anyone",
                        ucau(1),
                        new CosmosMsg.Ibc.Timeout(null, Timestamp.of(Instant.EPOCH)),
                        null));

        assertThat(reopened(Stream.of(payment(1), odd, payment(2))
                        .flatMap(List::stream)
                        .toList()))
                .containsExactly("send", "custom", "send");
    }

    @Test
    void secondChangeOfMembersFromElsewhereIsReopenedAsAPlainCall() {
        List<CosmosMsg> twice = new ArrayList<>(reseat(account, List.of(seat(chair, 2))));
        twice.addAll(reseat(account, List.of(seat(treasurer, 2))));

        assertThat(reopened(twice)).containsExactly("members", "execute");
    }

    @Test
    void longListsAreReopenedInFewForms() {
        List<CosmosMsg> payments = LongStream.rangeClosed(1, 1_000)
                .mapToObj(amount -> payment(amount).get(0))
                .toList();
        List<CosmosMsg> calls = Collections.nCopies(1_000, new CosmosMsg.Wasm.ClearAdmin(RECIPIENT.toString()));

        assertThat(reopened(payments)).containsExactly("batch");
        assertThat(reopened(calls)).hasSize(31).endsWith("custom");
    }

    /** The kinds in which the messages are reopened, once it is known that they come out as they went in. */
    private List<String> reopened(List<CosmosMsg> messages) {
        Draft draft = new Draft(" R&D <Q3>\t", "One\r\ntwo ", messages);
        Composition composition = composer.reopen(draft, context());
        assertThat(composer.draft(composition, context())).isEqualTo(draft);
        return composition.actions().stream().map(TypedAction::kind).toList();
    }

    private TypedAction send(String amount) {
        return action("send", "recipient=" + RECIPIENT, "amount=" + amount);
    }
}
