package org.caucus.wallet;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new sandbox with three funded keys, and the steps that tests of accounts and proposals share. */
public abstract class DaoScenario {
    protected static final Address RECIPIENT = Address.parse(KnownKeys.ADDRESS);

    protected TestHome home;
    protected Session session;
    protected Identity chair;
    protected Identity treasurer;
    protected Identity secretary;

    @BeforeEach
    protected void openHome(@TempDir Path folder) {
        home = new TestHome(folder);
        session = home.session();
        chair = home.fundedKey("chair");
        treasurer = home.fundedKey("treasurer");
        secretary = home.fundedKey("secretary");
    }

    @AfterEach
    protected void closeHome() {
        home.close();
    }

    /** The account "Treasury" of the three keys, with 1,000 CAU. */
    protected Account treasury(Settings settings) {
        return home.account("Treasury", settings, chair, treasurer, secretary);
    }

    protected Account twoOfThree() {
        return treasury(TestHome.votesNeeded(2));
    }

    /** The chair proposes to pay the recipient 120 CAU. */
    protected Uint64 proposePayment(Account account) {
        return home.proposePayment(account, chair, RECIPIENT, "120CAU").id();
    }

    protected PreparedTx<Proposal> draft(Account account, Identity proposer, List<CosmosMsg> messages) {
        return session.voting().propose(account, new Draft("A motion", "", messages), proposer);
    }

    protected Proposal vote(Account account, Uint64 id, Choice choice, Identity voter) {
        return home.submit(session.voting().vote(account, id, choice, voter));
    }

    protected Proposal execute(Account account, Uint64 id, Identity executor) {
        return home.submit(session.voting().execute(account, id, executor));
    }

    /** The messages that change the members. */
    protected List<CosmosMsg> reseat(Account account, List<Member> add, Address... remove) {
        Constitution today = session.accounts().constitution(account);
        List<Member> members = today.withMembers(add, List.of(remove)).members();
        return Amendment.between(account, today, new Constitution(members, today.settings()));
    }

    /** The chair proposes, the treasurer votes yes, and the chair executes. */
    protected void enact(Account account, List<CosmosMsg> messages) {
        Uint64 id = home.submit(draft(account, chair, messages)).id();
        vote(account, id, Choice.YES, treasurer);
        execute(account, id, chair);
    }

    /** A cw20 token "GOV" of two decimals, of which the chair holds all 10. */
    protected Address newToken() {
        Cw20Instantiate token = new Cw20Instantiate(
                "Governance",
                "GOV",
                2,
                List.of(new Cw20Instantiate.Holding(chair.address(), BigInteger.valueOf(1_000))),
                null,
                null);
        return instantiate("cw20", token);
    }

    /** The chair makes a contract from a built-in code. */
    protected Address instantiate(String contract, Object message) {
        Uint64 code = session.network().codeIds().get(contract);
        CosmosMsg creation = new CosmosMsg.Wasm.Instantiate(null, code, Json.write(message), List.of(), contract);
        Intent<TxResult> intent = new Intent<>("Instantiate", chair, List.of(creation), List.of(), Function.identity());
        return home.submit(session.transactions().prepare(intent)).events().stream()
                .flatMap(event -> event.value("_contract_address").stream())
                .map(Address::parse)
                .findFirst()
                .orElseThrow();
    }

    protected void passDays(int days) {
        session.sandbox().advanceClock(Duration.ofDays(days));
    }

    /** In ucau. */
    protected long balanceOf(Address holder) {
        return session.funds().balances(holder).amountOf("ucau").longValueExact();
    }

    protected static Coin ucau(long amount) {
        return new Coin("ucau", BigInteger.valueOf(amount));
    }

    protected static List<CosmosMsg> payment(long ucau) {
        return List.of(CosmosMsg.send(RECIPIENT, Coins.of(ucau(ucau))));
    }

    protected static Member seat(Identity identity, long weight) {
        return new Member(identity.address(), Uint64.of(weight));
    }

    protected static List<String> notes(PreparedTx<?> prepared, Note.Level level) {
        return prepared.review().notes().stream()
                .filter(note -> note.level() == level)
                .map(Note::text)
                .toList();
    }

    protected static List<String> risks(PreparedTx<?> prepared, Risk.Code code) {
        return prepared.review().risks().stream()
                .filter(risk -> risk.code() == code)
                .map(Risk::text)
                .toList();
    }

    protected static AbstractThrowableAssert<?, ?> assertRefused(ThrowingCallable work) {
        return assertThatThrownBy(work).isInstanceOf(Refusal.class);
    }

    /** Reads settings that differ from a plain 2 votes in 7 days by the given fields of the contract's JSON. */
    protected static Settings settingsWith(String fields) {
        ObjectNode settings = (ObjectNode) Json.tree(TestHome.votesNeeded(2));
        settings.setAll((ObjectNode) Json.parse(Bytes.utf8("{" + fields.replace('\'', '"') + "}")));
        return Json.STRICT.read(settings, Settings.class);
    }
}
