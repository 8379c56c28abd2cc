package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.Any;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.authz.GenericAuthorization;
import org.caucus.cosmos.proto.authz.Grant;
import org.caucus.cosmos.proto.authz.MsgExec;
import org.caucus.cosmos.proto.authz.MsgGrant;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.Vanity;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Review;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Risks in proposals that were written outside Caucus, in every spelling that their author could choose. */
abstract class RiskScenarios extends Scenario {

    private Account account;

    @BeforeEach
    void createAccount() {
        account = funded(twoOfThree());
    }

    @Test
    void ordinaryBusinessRaisesNone() {
        String validator = session.stakes().validators().get(0).operator().toString();

        assertInEverySpelling(
                List.of(),
                payment(500_000_000).get(0),
                new CosmosMsg.Staking.Delegate(validator, Coin.of(400_000_000, venue.denom())),
                reseat(account, List.of(new Member(recipient, Uint64.ONE)), secretary.address())
                        .get(0));
    }

    @Test
    void lockOut() {
        assertInEverySpelling(
                List.of(Risk.Code.LOCKOUT),
                reseat(account, List.of(), treasurer.address()).get(0),
                reseat(account, List.of(), secretary.address()).get(0));
    }

    @Test
    void singleSigner() {
        assertInEverySpelling(
                List.of(Risk.Code.SINGLE_SIGNER),
                reseat(account, List.of(seat(chair, 2))).get(0));
    }

    @Test
    void newAdminAndMigration() {
        assertInEverySpelling(
                List.of(Risk.Code.ADMIN_CHANGE, Risk.Code.MIGRATION),
                CosmosMsg.execute(account.wallet(), new WalletExecute.UpdateAdmins(List.of(account.vote(), recipient))),
                new CosmosMsg.Wasm.Migrate(account.vote().toString(), Uint64.ONE, Bytes.utf8("{}")));
    }

    @Test
    void authzGrant() {
        assertInEverySpelling(List.of(Risk.Code.AUTHZ_GRANT), grant());
    }

    @Test
    void largeSpendToALookAlike() {
        recipient = Vanity.like(treasurer.address());

        assertInEverySpelling(
                List.of(Risk.Code.LOOKALIKE_ADDRESS, Risk.Code.LARGE_SPEND),
                payment(500_000_000).get(0),
                payment(1).get(0));
    }

    @Test
    void tenMinuteTimeoutUnderASevenDayVoteWithAHiddenCharacter() {
        Timestamp soon = Timestamp.of(session.latest().time().plus(Duration.ofMinutes(10)));

        assertInEverySpelling(
                List.of(Risk.Code.EXPIRING_TIMEOUT, Risk.Code.HIDDEN_CHARACTERS),
                new CosmosMsg.Ibc.Transfer(
                        "channel-0",
                        "cosmos1there",
                        Coin.of(1, venue.denom()),
                        new CosmosMsg.Ibc.Timeout(null, soon),
                        "Rent\u202e"));
    }

    @Test
    void undecoded() {
        assertInEverySpelling(
                List.of(Risk.Code.UNDECODED), new CosmosMsg.Stargate("/osmosis.MsgSwap", Bytes.fromHex("0801")));
    }

    @Test
    void severeRiskIsAcknowledgedForEverySignatureThatFurthersIt() {
        List<CosmosMsg> takeover = reseat(account, List.of(seat(chair, 2)));
        Set<Risk.Code> accepted = Set.of(Risk.Code.SINGLE_SIGNER);

        assertNeedsAcknowledgement(draft(account, takeover));
        Uint64 id = submit(draft(account, takeover).accepting(accepted)).id();
        assertNeedsAcknowledgement(session.voting().vote(account, id, Choice.ABSTAIN, secretary));
        vote(account, id, Choice.NO, secretary);
        PreparedTx<Proposal> yes = session.voting().vote(account, id, Choice.YES, treasurer);
        assertNeedsAcknowledgement(yes.accepting(Set.of(Risk.Code.LOCKOUT)));
        submit(yes.accepting(accepted));
        assertThat(audit()).singleElement().asString().startsWith("Proposal 1 has passed and was never executed.");
        assertNeedsAcknowledgement(session.voting().execute(account, id, chair));
        submit(session.voting().execute(account, id, chair).accepting(accepted));

        assertThat(audit()).containsExactly("chair can pass a proposal alone, and so spend everything.");
    }

    @Test
    void grantInStargateIsShownWithItsTermsAndSimulated() {
        Uint64 id = submit(draft(account, List.of(grant())).accepting(Set.of(Risk.Code.AUTHZ_GRANT)))
                .id();

        assertThat(actions(account, id))
                .containsExactly(
                        "Give " + recipient + " a permission, with no end",
                        "  It may send any /cosmos.bank.v1beta1.MsgSend, without limit");
        assertThat(session.proposals().effects(account, id).summary())
                .isEqualTo(
                        venue.hasAuthz()
                                ? "Executed now, it would succeed, and move no funds."
                                : "It would fail if it were executed now. The chain does not take messages of the type /cosmos.authz.v1beta1.MsgGrant.");
    }

    @Test
    void earlyEndIsAShortenedVoteAndSevereUnderAQuorum() {
        Instant now = session.latest().time();
        Expiration inAnHour = new Expiration.AtTime(Timestamp.of(now.plus(Duration.ofHours(1))));
        Expiration inAMonth = new Expiration.AtTime(Timestamp.of(now.plus(Duration.ofDays(30))));

        assertThat(proposeElsewhere(List.of(ending(inAnHour), ending(inAMonth), ending(new Expiration.Never())))
                        .risks())
                .extracting(Risk::code, Risk::severity)
                .containsExactly(tuple(Risk.Code.SHORTENED_VOTE, Risk.Severity.WARNING));
        assertThat(Stream.of(1, 2, 3).map(this::codesOf))
                .containsExactly(List.of(Risk.Code.SHORTENED_VOTE), List.of(), List.of());

        session.accounts().book().forget(account);
        account =
                treasury(settings("'threshold': {'threshold_quorum': {'threshold': '0.9', 'quorum': '0.3'}}"), 1, 1, 1);
        proposeElsewhere(List.of(ending(new Expiration.AtTime(Timestamp.of(now.minusSeconds(1))))));

        assertThat(session.proposals().find(account, Uint64.ONE).status()).isEqualTo(Status.PASSED);
        assertThat(session.voting()
                        .execute(account, Uint64.ONE, treasurer)
                        .review()
                        .risks())
                .containsExactly(
                        Risk.severe(
                                Risk.Code.SHORTENED_VOTE,
                                "Its voting period is 0 seconds, and the account's is 7 days. Those who vote in that time decide it for all."));
    }

    private void assertInEverySpelling(List<Risk.Code> expected, CosmosMsg... messages) {
        Map<String, List<CosmosMsg>> spellings = new LinkedHashMap<>();
        BiConsumer<String, UnaryOperator<CosmosMsg>> spell = (name, spelling) ->
                spellings.put(name, Stream.of(messages).map(spelling).toList());
        spell.accept("plain", message -> message);
        spell.accept("stargate", message -> stargate(packed(message)));
        spell.accept(
                "any",
                message -> new CosmosMsg.Protobuf(
                        packed(message).getTypeUrl(), packed(message).getValue()));
        spell.accept(
                "forwarded",
                message -> CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(List.of(message))));
        spell.accept(
                "authz",
                message -> stargate(Anys.pack(MsgExec.newBuilder()
                        .setGrantee(account.wallet().toString())
                        .addMsgs(packed(message))
                        .build())));
        spell.accept("capitals", this::inCapitals);
        spell.accept(
                "unknown protobuf field",
                message -> new CosmosMsg.Stargate(
                        packed(message).getTypeUrl(), packed(message).getValue().concat(Bytes.fromHex("7801"))));
        spell.accept(
                "unknown JSON field",
                message -> CosmosMsg.execute(
                        account.wallet(), Map.of("execute", Map.of("msgs", List.of(message), "note", ""))));
        spellings.put(
                "another proposal", List.of(CosmosMsg.execute(account.vote(), new VoteExecute.Execute(Uint64.ONE))));
        Multisig multisig = session.accounts().multisig(account);
        proposeElsewhere(spellings.values().stream()
                .map(spelled -> new VoteExecute.Propose("Routine", "", multisig.toProposal(spelled), null))
                .toList());

        int id = 0;
        for (String name : spellings.keySet()) {
            Set<Risk.Code> all = new HashSet<>(expected);
            if (name.startsWith("unknown")) {
                all.add(Risk.Code.UNDECODED);
            }
            assertThat(codesOf(++id)).as(name).hasSameElementsAs(all);
            assertThat(session.voting()
                            .vote(account, Uint64.of(id), Choice.YES, treasurer)
                            .review()
                            .risks())
                    .as("the ballot on %s", name)
                    .map(Risk::code)
                    .hasSameElementsAs(all);
        }
    }

    /** In one transaction. */
    private Review proposeElsewhere(List<VoteExecute.Propose> proposals) {
        List<CosmosMsg> messages = proposals.stream()
                .map(proposal -> CosmosMsg.execute(account.vote(), proposal))
                .toList();
        PreparedTx<TxResult> prepared = session.transactions()
                .prepare(new Intent<>("Propose", chair, messages, List.of(), Function.identity()));
        submit(prepared.accepting(EnumSet.allOf(Risk.Code.class)));
        return prepared.review();
    }

    private List<Risk.Code> codesOf(int id) {
        return session.proposals().detail(account, Uint64.of(id)).risks().stream()
                .map(Risk::code)
                .toList();
    }

    private List<String> audit() {
        return AccountSummary.read(session, account).warnings().stream()
                .map(Note::text)
                .toList();
    }

    private void assertNeedsAcknowledgement(PreparedTx<?> prepared) {
        assertRefused(() -> submit(prepared))
                .hasMessage("Nothing was signed: a severe risk must be acknowledged first (single_signer).");
    }

    private CosmosMsg grant() {
        GenericAuthorization anySend = GenericAuthorization.newBuilder()
                .setMsg("/cosmos.bank.v1beta1.MsgSend")
                .build();
        return stargate(Anys.pack(MsgGrant.newBuilder()
                .setGranter(account.wallet().toString())
                .setGrantee(recipient.toString())
                .setGrant(Grant.newBuilder().setAuthorization(Anys.pack(anySend)))
                .build()));
    }

    private CosmosMsg inCapitals(CosmosMsg message) {
        String json = Pattern.compile(session.network().prefix() + "1[a-z0-9]{38,}(?=\")")
                .matcher(Json.tree(message).toString())
                .replaceAll(address -> address.group().toUpperCase(Locale.ROOT));
        return Json.STRICT.read(Bytes.utf8(json), CosmosMsg.class);
    }

    private Any packed(CosmosMsg message) {
        return ProtobufForm.of(message, account.wallet()).orElseThrow();
    }

    private static CosmosMsg stargate(Any packed) {
        return new CosmosMsg.Stargate(packed.getTypeUrl(), packed.getValue());
    }

    private static VoteExecute.Propose ending(Expiration latest) {
        return new VoteExecute.Propose("Routine", "", List.of(), latest);
    }
}
