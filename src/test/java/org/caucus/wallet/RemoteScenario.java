package org.caucus.wallet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.app.Wiring;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.Sandbox;
import org.caucus.engine.core.ChainSpec;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.rpc.mock.MockNode;
import org.caucus.rpc.server.RpcServer;
import org.caucus.testing.TestClock;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.SentTx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A wallet that reaches a served sandbox as the network "remote", through a mock node. No wait takes any time. */
public abstract class RemoteScenario {
    protected static final Address RECIPIENT = Address.parse(KnownKeys.ADDRESS);
    protected static final String BROADCAST = "broadcast_tx_sync";

    protected final TestClock clock = new TestClock();
    protected final List<Duration> waits = new CopyOnWriteArrayList<>();
    protected final Wiring wiring = new Wiring(TestHome.CHEAP, clock, waits::add);

    protected Path folder;
    protected Home home;
    protected Sandbox chain;
    protected MockNode node;
    protected Caucus caucus;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private RpcServer server;

    @BeforeEach
    protected void serveChain(@TempDir Path temporary) {
        folder = temporary;
        home = new Home(folder.resolve("home"));
        // A clock of its own, so that the wallet's time can pass without blocks.
        chain = closedAfterwards(Sandbox.open(folder.resolve("chain.db"), ChainSpec.HOME, new TestClock()));
        server = closedAfterwards(RpcServer.start(chain, 0));
        node = anotherNode();
        caucus = anotherProcess();
    }

    @AfterEach
    protected void closeAll() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    private <T extends AutoCloseable> T closedAfterwards(T resource) {
        opened.push(resource);
        return resource;
    }

    protected MockNode anotherNode() {
        return closedAfterwards(MockNode.before(server.uri()));
    }

    protected Caucus anotherProcess() {
        Caucus process = closedAfterwards(wiring.open(home));
        if (process.keyring().hasPassword()) {
            process.keyring().unlock(Secret.of(TestHome.PASSWORD));
        }
        return process;
    }

    protected void restart() {
        caucus.close();
        caucus = anotherProcess();
    }

    /** Saves the profile without a survey. */
    protected void addNetwork(MockNode... nodes) {
        caucus.networks()
                .add(new Network(
                        "remote",
                        "caucus-sandbox",
                        Stream.of(nodes).map(each -> each.uri().toString()).toList(),
                        "caucus",
                        GasPrice.parse("0.025ucau"),
                        Network.USUAL_GAS_MARGIN,
                        List.of(new Token("ucau", "CAU", 6)),
                        chain.deployment().factory(),
                        Map.of(),
                        List.of()));
    }

    protected Session session() {
        return caucus.session("remote");
    }

    /** A key that follows from its name, with 1,000 CAU. */
    protected Identity fundedKey(String name) {
        caucus.keyring().unlock(Secret.of(TestHome.PASSWORD));
        caucus.keyring().add(name, NewKey.fromHex(Secret.of(Bytes.hex(Bytes.sha256(Bytes.utf8(name))))));
        Identity identity = session().identity(name);
        chain.faucet(identity.address());
        return identity;
    }

    /** 5 CAU to the recipient. */
    protected PreparedTx<Coin> payment(Identity payer) {
        return session().funds().send(payer, RECIPIENT, Coin.of(5_000_000, "ucau"));
    }

    protected PreparedTx<Account> creation(Identity creator) {
        return creation(creator, RECIPIENT);
    }

    /** The account "Treasury", in which both must agree. */
    protected PreparedTx<Account> creation(Identity creator, Address partner) {
        List<Member> members = List.of(new Member(creator.address(), Uint64.ONE), new Member(partner, Uint64.ONE));
        Constitution constitution = new Constitution(members, TestHome.votesNeeded(2));
        return session().accounts().create(AccountPlan.of(session().network(), "Treasury", constitution), creator);
    }

    /** Makes that many proposals in one transaction. */
    protected void propose(Account account, Identity proposer, int count) {
        CosmosMsg motion = CosmosMsg.execute(account.vote(), new VoteExecute.Propose("A motion", "", List.of(), null));
        submit(session()
                .transactions()
                .prepare(new Intent<>(
                        "Propose", proposer, Collections.nCopies(count, motion), List.of(), Function.identity())));
    }

    protected <T> T submit(PreparedTx<T> prepared) {
        return session().transactions().submit(prepared).outcome();
    }

    protected SentTx send(PreparedTx<?> prepared) {
        return session().transactions().send(prepared);
    }

    protected List<SentTx> settle() {
        return session().transactions().outbox().settle();
    }

    protected SentTx newest() {
        return session().transactions().outbox().recorded().get(0);
    }

    /** In ucau, read past the mock. */
    protected long balanceOf(Address holder) {
        return new Node(chain).balances(holder).amountOf("ucau").longValueExact();
    }

    protected long height() {
        return chain.status().latest().height();
    }

    protected void passBlocks(long count) {
        long target = height() + count;
        chain.advanceClock(Duration.ofSeconds(5 * count - 1));
        assertThat(height()).isEqualTo(target);
    }

    /** The node says that it has each transaction, and passes none on. */
    protected void swallowTransactions() {
        node.on(BROADCAST, call -> call.admission(0, ""));
    }

    protected void disableIndex() {
        node.on("tx", call -> call.error("transaction indexing is disabled"));
    }

    /** Puts the first transaction that the node was offered into a block. */
    protected void deliver() {
        assertThat(chain.broadcast(Bytes.fromBase64(node.transactions().get(0))))
                .isEqualTo(Outcome.OK);
    }

    protected void assertPaidOnceAndSignedOnce() {
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5_000_000);
        assertThat(node.transactions()).hasSize(1);
        assertThat(newest().state()).isEqualTo("confirmed");
    }
}
