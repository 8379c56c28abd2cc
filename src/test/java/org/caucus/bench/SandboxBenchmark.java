package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.PrivateKey;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.sqlite.SQLiteConfig;

/** Signed votes, each on disk before the next is sent, beside the least that one can cost: a signature check and a commit. */
final class SandboxBenchmark implements Benchmark {

    private static final int VOTERS = 10;
    private static final int PROPOSALS_A_ROUND = 200;
    private static final int VOTES_A_ROUND = VOTERS * PROPOSALS_A_ROUND;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 5;

    @Override
    public String name() {
        return "sandbox";
    }

    @Override
    public List<Figure> measure(Path folder) throws Exception {
        Samples votes = new Samples();
        Samples limit = new Samples();
        try (TestHome home = new TestHome(folder.resolve("home"));
                Connection bare = bareDatabase(folder.resolve("bare.db"))) {
            Identity[] members = IntStream.rangeClosed(0, VOTERS)
                    .mapToObj(seat -> home.fundedKey("member" + seat))
                    .toArray(Identity[]::new);
            Account account = home.account("Treasury", TestHome.votesNeeded(members.length), members);
            List<Hand> hands = Stream.of(members)
                    .map(member -> new Hand(home.session(), member.name()))
                    .toList();
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                List<ByteString> ballots = ballots(account, hands, round * PROPOSALS_A_ROUND);
                double voting = send(home.session().chain(), account, ballots);
                double least = checkAndCommit(bare, ballots.get(0));
                if (round >= WARM_UP_ROUNDS) {
                    votes.add(VOTES_A_ROUND * 1000 / voting);
                    limit.add(VOTES_A_ROUND * 1000 / least);
                }
            }
        }
        return List.of(new Figure(
                "Signed, durable votes in the sandbox",
                votes.median(),
                "one signature check and one SQLite commit",
                limit.median(),
                "a second",
                new Goal.AtLeast(0.5)));
    }

    /** The first member proposes, and all the others sign a ballot on each proposal. */
    private static List<ByteString> ballots(Account account, List<Hand> hands, int madeSoFar) {
        List<ByteString> ballots = new ArrayList<>();
        for (int id = madeSoFar + 1; id <= madeSoFar + PROPOSALS_A_ROUND; id++) {
            hands.get(0).send(GrownHome.payment(account, id));
            CosmosMsg yes = CosmosMsg.execute(account.vote(), new VoteExecute.Vote(Uint64.of(id), Choice.YES));
            hands.stream().skip(1).forEach(hand -> ballots.add(hand.sign(List.of(yes))));
        }
        return ballots;
    }

    /** The time runs until a search finds them, so that no work is left for later. */
    private static double send(Chain chain, Account account, List<ByteString> ballots) throws Exception {
        TxSearch newest = new TxSearch(List.of(Condition.equal("wasm._contract_address", account.vote())), 1, 1, true);
        double millis = Samples.millisOf(() -> {
            ballots.forEach(chain::broadcast);
            assertThat(chain.search(newest).transactions().get(0).transaction())
                    .isEqualTo(ballots.get(ballots.size() - 1));
        });
        ballots.forEach(ballot -> Hand.requireSuccess(chain, ballot));
        return millis;
    }

    /** As durable as the sandbox's file, with one table. */
    private static Connection bareDatabase(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setGetGeneratedKeys(false);
        Connection connection = config.createConnection("jdbc:sqlite:" + file);
        try (Statement create = connection.createStatement()) {
            create.execute("CREATE TABLE tx (height INTEGER PRIMARY KEY, bytes BLOB NOT NULL)");
        }
        return connection;
    }

    private static double checkAndCommit(Connection bare, ByteString ballot) throws Exception {
        PrivateKey key = Hand.keyOf("member0");
        ByteString signature = key.sign(ballot);
        try (PreparedStatement insert = bare.prepareStatement("INSERT INTO tx (bytes) VALUES (?)")) {
            return Samples.millisOf(() -> {
                for (int done = 0; done < VOTES_A_ROUND; done++) {
                    assertThat(key.publicKey().verifies(ballot, signature)).isTrue();
                    insert.setBytes(1, ballot.toByteArray());
                    insert.executeUpdate();
                }
            });
        }
    }
}
