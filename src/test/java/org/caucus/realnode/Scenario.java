package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new home with three keys on some {@link Venue}, and the steps that scenarios share. */
abstract class Scenario {
    Venue venue;
    TestHome home;
    Session session;
    Identity chair;
    Identity treasurer;
    Identity secretary;
    Address recipient;

    @BeforeEach
    void openHome(Venue where, @TempDir Path folder) {
        venue = where;
        home = new TestHome(folder);
        session = home.caucus().session(venue.join(home.caucus()));
        chair = fundedKey("chair");
        treasurer = fundedKey("treasurer");
        secretary = fundedKey("secretary");
        recipient = newAddress();
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    /** Closes Caucus and opens it again, which leaves the keystore locked. */
    void restart() {
        home.restart();
        session = home.caucus().session(session.network().name());
    }

    /** A key that follows from the seed. */
    Identity key(String name, String seed) {
        Keyring keyring = home.caucus().keyring();
        keyring.unlock(Secret.of(TestHome.PASSWORD));
        keyring.add(name, NewKey.fromHex(Secret.of(Bytes.hex(Bytes.sha256(Bytes.utf8(seed))))));
        return session.identity(name);
    }

    Identity fundedKey(String name) {
        Identity identity = key(name, name);
        venue.coverFeesOf(session, identity.address());
        return identity;
    }

    <T> T submit(PreparedTx<T> prepared) {
        return session.transactions().submit(prepared).outcome();
    }

    /** Takes a proposal that has this severe risk, and no other, through every step. */
    Proposal enactDespite(Risk.Code risk, Account account, List<CosmosMsg> messages) {
        Uint64 id = submitDespite(risk, draft(account, messages)).id();
        submitDespite(risk, session.voting().vote(account, id, Choice.YES, treasurer));
        return submitDespite(risk, session.voting().execute(account, id, secretary));
    }

    <T> T submitDespite(Risk.Code risk, PreparedTx<T> prepared) {
        assertThat(prepared.review().assessment().toAccept()).containsExactly(risk);
        return submit(prepared.accepting(Set.of(risk)));
    }

    Address newAddress() {
        return Venue.newAddress(session.network().prefix());
    }

    PreparedTx<Account> creation(Settings settings, List<Member> members) {
        return session.accounts()
                .create(AccountPlan.of(session.network(), "Treasury", new Constitution(members, settings)), chair);
    }

    /** The account "Treasury", without funds, in which the chair, the treasurer and the secretary have these weights. */
    Account treasury(Settings settings, int chairs, int treasurers, int secretarys) {
        return submit(creation(
                settings, List.of(seat(chair, chairs), seat(treasurer, treasurers), seat(secretary, secretarys))));
    }

    /** With 1,000 of the fee token. */
    Account funded(Account account) {
        venue.fund(session, account.wallet());
        return account;
    }

    Account twoOfThree() {
        return treasury(TestHome.votesNeeded(2), 1, 1, 1);
    }

    List<CosmosMsg> payment(long baseUnits) {
        return List.of(CosmosMsg.send(recipient, Coins.of(Coin.of(baseUnits, venue.denom()))));
    }

    PreparedTx<Proposal> draft(Account account, List<CosmosMsg> messages) {
        return session.voting().propose(account, new Draft("A motion", "", messages), chair);
    }

    Uint64 propose(Account account, List<CosmosMsg> messages) {
        return submit(draft(account, messages)).id();
    }

    Proposal vote(Account account, Uint64 id, Choice choice, Identity voter) {
        return submit(session.voting().vote(account, id, choice, voter));
    }

    Proposal execute(Account account, Uint64 id, Identity executor) {
        return submit(session.voting().execute(account, id, executor));
    }

    /** The chair proposes, the treasurer votes yes, and the secretary executes. */
    Proposal enact(Account account, List<CosmosMsg> messages) {
        Uint64 id = propose(account, messages);
        vote(account, id, Choice.YES, treasurer);
        return execute(account, id, secretary);
    }

    List<CosmosMsg> reseat(Account account, List<Member> add, Address... remove) {
        Constitution today = session.accounts().constitution(account);
        return Amendment.between(account, today, today.withMembers(add, List.of(remove)));
    }

    /** The proposal as it stands once its voting period, which is in blocks, is over. */
    Proposal expired(Account account, Uint64 id) {
        Expiration.AtHeight end = (Expiration.AtHeight)
                session.proposals().find(account, id).stored().expires();
        venue.reachHeight(session, end.height().bits());
        return session.proposals().find(account, id);
    }

    long balance(Address holder) {
        return venue.balance(session, holder);
    }

    /** What a proposal is said to do, a line for each action, indented by its depth. */
    List<String> actions(Account account, Uint64 id) {
        return lines(session.proposals().detail(account, id).actions());
    }

    static List<String> lines(List<Action> actions) {
        return actions.stream()
                .flatMap(action -> Stream.concat(
                        Stream.of(action.text()),
                        lines(action.details()).stream().map(line -> "  " + line)))
                .toList();
    }

    static List<String> notes(PreparedTx<?> prepared, Note.Level level) {
        return prepared.review().notes().stream()
                .filter(note -> note.level() == level)
                .map(Note::text)
                .toList();
    }

    static Member seat(Identity identity, long weight) {
        return new Member(identity.address(), Uint64.of(weight));
    }

    /** Settings that differ from 2 votes in 7 days by the given fields, in the contract's JSON with single quotes. */
    static Settings settings(String fields) {
        ObjectNode settings = (ObjectNode) Json.tree(TestHome.votesNeeded(2));
        settings.setAll((ObjectNode) Program.json(RealChain.quoted("{" + fields + "}")));
        return Json.STRICT.read(settings, Settings.class);
    }

    static AbstractThrowableAssert<?, ?> assertRefused(ThrowingCallable work) {
        return assertThatThrownBy(work).isInstanceOf(Refusal.class);
    }
}
