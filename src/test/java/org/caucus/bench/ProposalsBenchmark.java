package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.realnode.CosmJs;
import org.caucus.realnode.NodeVenue;
import org.caucus.realnode.Program;
import org.caucus.realnode.RealChain;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.proposal.ProposalList;

/**
 * Lists 1,000 proposals of a real cw3-flex-multisig on a real wasmd that is 50 ms away. Each listing is a new process of the installed image,
 * timed from its start to its end, and must give the statuses and tallies that CosmJS finds.
 */
final class ProposalsBenchmark implements Benchmark {

    private static final int PROPOSALS = 1_000;
    private static final int LEFT_OPEN = 20;
    private static final int MESSAGES_A_TRANSACTION = 50;
    private static final int ROUNDS = 3;
    private static final Duration ROUND_TRIP = Duration.ofMillis(50);

    private record Row(long id, String status, List<Long> tally) {
        static Row of(JsonNode json) {
            return new Row(
                    json.required("id").asLong(),
                    json.required("status").asText(),
                    Stream.of("yes", "no", "abstain", "veto")
                            .map(choice ->
                                    json.required("tally").required(choice).asLong())
                            .toList());
        }
    }

    private record Listed(Set<Row> rows, double millis, long queries) {}

    @Override
    public String name() {
        return "proposals";
    }

    @Override
    public List<Figure> measure(Path folder) throws Exception {
        try (RealChain chain = new RealChain();
                DistantNode node = new DistantNode(chain.rpc(), ROUND_TRIP)) {
            Path template = folder.resolve("template");
            Account account = populate(chain, node, template);
            Listed script = listed(node, () -> CosmJs.run("list-proposals.mjs", node.uri(), account.vote()));
            assertThat(script.rows()).hasSize(PROPOSALS);
            Samples cold = new Samples();
            Samples firstPage = new Samples();
            Samples cached = new Samples();
            Samples asked = new Samples();
            for (int round = 0; round < ROUNDS; round++) {
                Path home = Folders.copy(template, folder.resolve("home-" + round));
                Listed first = listed(node, () -> list(home));
                Listed second = listed(node, () -> list(home));
                assertThat(first.rows()).isEqualTo(script.rows()).isEqualTo(second.rows());
                cold.add(first.millis());
                cached.add(second.millis());
                asked.add(second.queries());
                firstPage.add(firstPage(Folders.copy(template, folder.resolve("window-" + round)), account));
            }
            String work = "1,000 proposals with tallies, from a real node 50 ms away";
            String against = "a sequential CosmJS script";
            return List.of(
                    new Figure(work + ", cold", cold.median(), against, script.millis(), "ms", new Goal.AtMost(0.1)),
                    new Figure(
                            "Their first page, in a running Caucus with no cache",
                            firstPage.median(),
                            against,
                            script.millis(),
                            "ms",
                            new Goal.None()),
                    new Figure(
                            "All again, from the cache",
                            cached.median(),
                            against,
                            script.millis(),
                            "ms",
                            new Goal.None()),
                    new Figure(
                            "What that asks, with 20 of them open",
                            asked.median(),
                            against,
                            script.queries(),
                            "queries",
                            new Goal.None()));
        }
    }

    private static Listed listed(DistantNode node, Supplier<JsonNode> listing) {
        long queries = node.queries();
        long start = System.nanoTime();
        JsonNode rows = listing.get();
        double millis = (System.nanoTime() - start) / 1e6;
        return new Listed(
                rows.valueStream().map(Row::of).collect(Collectors.toSet()), millis, node.queries() - queries);
    }

    private static JsonNode list(Path home) {
        return Program.json(Program.run(
                Path.of("."),
                "",
                List.of(
                        InstalledImage.LAUNCHER,
                        "--home",
                        home,
                        "--network",
                        "real",
                        "--json",
                        "proposal",
                        "list",
                        GrownHome.ACCOUNT)));
    }

    private static double firstPage(Path folder, Account account) throws Exception {
        try (TestHome home = new TestHome(folder)) {
            return Samples.millisOf(() -> assertThat(home.caucus()
                            .session("real")
                            .lister()
                            .list(account, ProposalList.Extent.NEWEST)
                            .listings())
                    .hasSize(Page.MAX_SIZE));
        }
    }

    /** Leaves a home that has the account and one member's key, and has read no proposal. */
    private static Account populate(RealChain chain, DistantNode node, Path folder) throws IOException {
        Account account;
        try (TestHome home = new TestHome(folder)) {
            Session session = home.caucus().session(new NodeVenue(chain, node.uri()).join(home.caucus()));
            List<Member> members = GrownHome.KEYS.stream()
                    .map(name -> new Member(
                            session.network().addressOf(Hand.keyOf(name).publicKey()), Uint64.ONE))
                    .toList();
            members.forEach(member -> chain.coverFeesOf(member.addr()));
            home.key("secretary");
            AccountPlan plan = AccountPlan.of(
                    session.network(), GrownHome.ACCOUNT, new Constitution(members, TestHome.votesNeeded(2)));
            account = session.transactions()
                    .submit(session.accounts().create(plan, session.identity("secretary")))
                    .outcome();
            chain.give(account.wallet(), 1_000_000_000);
            decide(session, account);
        }
        Files.deleteIfExists(new Home(folder).networkFolder("real", chain.id()).resolve("cache.json"));
        return account;
    }

    private static void decide(Session session, Account account) {
        Hand chair = new Hand(session, "chair");
        Multisig multisig = session.accounts().multisig(account);
        inBatches(
                chair,
                PROPOSALS,
                id -> GrownHome.proposing(
                        account,
                        id,
                        multisig.toProposal(List.of(
                                        CosmosMsg.send(RealChain.newAddress(), Coins.of(Coin.of(id, RealChain.DENOM)))))
                                .get(0)));
        inBatches(
                new Hand(session, "treasurer"),
                PROPOSALS - LEFT_OPEN,
                id -> CosmosMsg.execute(account.vote(), new VoteExecute.Vote(Uint64.of(id), Choice.YES)));
        inBatches(
                chair,
                PROPOSALS - LEFT_OPEN,
                id -> CosmosMsg.execute(account.vote(), new VoteExecute.Execute(Uint64.of(id))));
    }

    private static void inBatches(Hand hand, int count, IntFunction<CosmosMsg> message) {
        for (int first = 1; first <= count; first += MESSAGES_A_TRANSACTION) {
            hand.send(IntStream.rangeClosed(first, count)
                    .limit(MESSAGES_A_TRANSACTION)
                    .mapToObj(message)
                    .toList());
        }
    }
}
