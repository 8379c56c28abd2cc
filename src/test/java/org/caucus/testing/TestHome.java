package org.caucus.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.app.Wiring;
import org.caucus.chain.Sleeper;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.Argon2id;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.signing.PreparedTx;

/** A real wallet and sandbox in a folder, with a clock that stands still and a password that is cheap to check. */
public final class TestHome implements AutoCloseable {

    public static final String PASSWORD = "a long enough password";
    public static final Argon2id CHEAP = new Argon2id(8, 1, 1);

    private final TestClock clock = new TestClock();
    private final Wiring wiring = new Wiring(CHEAP, clock, Sleeper.REAL);
    private final Home home;
    private Caucus caucus;

    public TestHome(Path folder) {
        this.home = new Home(folder);
        this.caucus = wiring.open(home);
    }

    public TestClock clock() {
        return clock;
    }

    public Wiring wiring() {
        return wiring;
    }

    public Caucus caucus() {
        return caucus;
    }

    public Session session() {
        return caucus.session(Network.SANDBOX);
    }

    /** Forgets all that is in memory, as closing and opening the program would. */
    public void restart() {
        caucus.close();
        caucus = wiring.open(home);
    }

    /** Adds a key that follows from its name, and leaves the keystore unlocked. */
    public Identity key(String name) {
        caucus.keyring().unlock(Secret.of(PASSWORD));
        caucus.keyring().add(name, NewKey.fromHex(Secret.of(Bytes.hex(Bytes.sha256(Bytes.utf8(name))))));
        return session().identity(name);
    }

    public Identity fundedKey(String name) {
        Identity identity = key(name);
        session().sandbox().faucet(identity.address());
        return identity;
    }

    /** Creates an account of members of weight 1, paid for by the first, and gives it 1,000 CAU. */
    public Account account(String name, Settings settings, Identity... members) {
        List<Member> equals = Stream.of(members)
                .map(member -> new Member(member.address(), Uint64.ONE))
                .toList();
        AccountPlan plan = AccountPlan.of(session().network(), name, new Constitution(equals, settings));
        Account account = submit(session().accounts().create(plan, members[0]));
        session().sandbox().faucet(account.wallet());
        return account;
    }

    public Proposal proposePayment(Account account, Identity proposer, Address recipient, String amount) {
        Coins coins = Coins.of(session().network().amounts().parse(amount));
        Draft draft = new Draft("Pay " + amount, "", List.of(CosmosMsg.send(recipient, coins)));
        return submit(session().voting().propose(account, draft, proposer));
    }

    /** Signs as someone who accepts every risk. */
    public <T> T submit(PreparedTx<T> prepared) {
        return session()
                .transactions()
                .submit(prepared.accepting(prepared.review().assessment().toAccept()))
                .outcome();
    }

    /** So many votes pass a proposal within seven days, and every option is off. */
    public static Settings votesNeeded(int votes) {
        return Settings.plain(new Threshold.AbsoluteCount(Uint64.of(votes)), AccountPlan.USUAL_VOTING_PERIOD);
    }

    @Override
    public void close() {
        caucus.close();
    }
}
