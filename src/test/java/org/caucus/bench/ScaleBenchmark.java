package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.Secret;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.history.History;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.nft.NftStaking;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.review.Effects;

/** What the screens ask of the wallet, on an account of one size and on one of ten times that size, in turns. */
final class ScaleBenchmark implements Benchmark {

    private static final int WARM_UP_TURNS = 60;
    private static final int TURNS = 31;
    private static final int TILES_IN_VIEW = 24;
    private static final Goal HARDLY_MORE = new Goal.AtMost(1.5);

    /** One home under measurement. */
    private static final class Subject implements AutoCloseable {
        private final TestHome home;
        private final Account account;
        private final Map<String, Samples> samples = new LinkedHashMap<>();
        private final boolean hasNfts;
        private int proposals;

        Subject(GrownHome size, Path folder) throws IOException {
            this.home = new TestHome(size.copyInto(folder));
            this.account = home.session().accounts().book().find(GrownHome.ACCOUNT);
            this.proposals = size.proposals();
            this.hasNfts = size.nfts() > 0;
        }

        /** It leaves as many proposals open as it found. */
        void takeTurn() throws Exception {
            home.restart();
            time("opening", this::open);
            time("a page of proposals", this::page);
            time(
                    "a page of history",
                    () -> assertThat(home.session()
                                    .histories()
                                    .recent(account, step -> {})
                                    .entries())
                            .hasSizeGreaterThan(40));
            if (hasNfts) {
                time("the gallery's first page", this::gallery);
            }
            Hand chair = new Hand(home.session(), "chair");
            Uint64 id = Uint64.of(++proposals);
            chair.send(GrownHome.payment(account, proposals));
            home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
            Identity voter = home.session().identity("treasurer");
            time(
                    "a vote",
                    () -> assertThat(home.submit(home.session().voting().vote(account, id, Choice.YES, voter))
                                    .status())
                            .isEqualTo(Status.PASSED));
            chair.send(CosmosMsg.execute(account.vote(), new VoteExecute.Execute(id)));
            home.session().lister().awaitingMe(account);
        }

        private void open() {
            assertThat(AccountSummary.read(home.session(), account)
                            .state()
                            .balances()
                            .isEmpty())
                    .isFalse();
            assertThat(home.session().lister().awaitingMe(account)).isNotEmpty();
        }

        /** The list, with its first proposal open beside it. */
        private void page() {
            Uint64 first = home.session()
                    .lister()
                    .list(account, ProposalList.Extent.CURRENT)
                    .listings()
                    .get(0)
                    .proposal()
                    .id();
            assertThat(home.session().proposals().detail(account, first).absent())
                    .isNotEmpty();
            assertThat(home.session().proposals().effects(account, first).outcome())
                    .isEqualTo(Effects.Outcome.SUCCEEDS);
        }

        private void gallery() {
            NftStaking staking = home.session().nftStaking();
            StakingContract contract = staking.contract(account);
            Address chair = home.session().identity("chair").address();
            assertThat(staking.power(contract, Optional.of(chair)).own()).isPositive();
            List<String> inView = staking.glimpse(contract, chair).orElseThrow().nfts().stream()
                    .limit(TILES_IN_VIEW)
                    .map(Nft::id)
                    .toList();
            assertThat(home.session().nfts().reader().details(contract.collection(), inView))
                    .hasSize(TILES_IN_VIEW);
        }

        double wholeGallery() throws Exception {
            NftStaking staking = home.session().nftStaking();
            Address chair = home.session().identity("chair").address();
            Samples whole = new Samples();
            for (int turn = 0; turn < TURNS; turn++) {
                whole.time(() -> assertThat(staking.holdings(staking.contract(account), chair)
                                .nfts())
                        .hasSizeGreaterThan(500));
            }
            return whole.median();
        }

        /** With no note yet of which proposals have ended. */
        double firstOpening() throws Exception {
            Files.delete(home.caucus().home().networkFolder(Network.SANDBOX).resolve("backlog.json"));
            home.restart();
            return Samples.millisOf(this::open);
        }

        private void time(String work, Samples.Work doing) throws Exception {
            samples.computeIfAbsent(work, first -> new Samples()).time(doing);
        }

        @Override
        public void close() {
            home.close();
        }
    }

    @Override
    public String name() {
        return "scale";
    }

    @Override
    public List<Figure> measure(Path folder) throws Exception {
        List<Figure> figures = new ArrayList<>();
        try (Subject small = new Subject(GrownHome.SHORT_HISTORY, folder);
                Subject large = new Subject(GrownHome.LONG_HISTORY, folder)) {
            String size = "10,000 proposals, 100,000 transactions";
            figures.addAll(compare(size, small, large));
            figures.add(new Figure(
                    size + ": the very first opening",
                    large.firstOpening(),
                    "a tenth",
                    small.firstOpening(),
                    "ms",
                    new Goal.None()));
            figures.addAll(everything(size, small, large));
        }
        try (Subject small = new Subject(GrownHome.FEW_MEMBERS, folder);
                Subject large = new Subject(GrownHome.MANY_MEMBERS, folder)) {
            figures.addAll(compare("1,000 members", small, large));
        }
        try (Subject small = new Subject(GrownHome.FEW_NFTS, folder);
                Subject large = new Subject(GrownHome.MANY_NFTS, folder)) {
            figures.addAll(compare("10,000 NFTs", small, large));
            figures.add(new Figure(
                    "10,000 NFTs: the rest of the gallery",
                    large.wholeGallery(),
                    "a tenth",
                    small.wholeGallery(),
                    "ms",
                    new Goal.None()));
        }
        return figures;
    }

    private static List<Figure> compare(String size, Subject small, Subject large) throws Exception {
        for (int turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
            for (Subject subject : List.of(small, large)) {
                if (turn == WARM_UP_TURNS) {
                    subject.samples.clear();
                }
                subject.takeTurn();
            }
        }
        return large.samples.keySet().stream()
                .map(work -> new Figure(
                        size + ": " + work,
                        large.samples.get(work).median(),
                        "a tenth",
                        small.samples.get(work).median(),
                        "ms",
                        HARDLY_MORE))
                .toList();
    }

    private static List<Figure> everything(String size, Subject small, Subject large) throws Exception {
        List<Object> held = new ArrayList<>();
        double little = Samples.millisOf(() -> readEverything(small));
        double much = Samples.millisOf(() -> held.add(readEverything(large)));
        System.gc();
        double mebibytes =
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024.0 / 1024;
        Reference.reachabilityFence(held);
        return List.of(
                new Figure(size + ": reading them all", much, "a tenth", little, "ms", new Goal.None()),
                new Figure(
                        size + ": the heap that holds them all",
                        mebibytes,
                        "the limit of this run",
                        512,
                        "MiB",
                        new Goal.AtMost(1)));
    }

    private static List<Object> readEverything(Subject subject) {
        ProposalList all = subject.home.session().lister().list(subject.account, ProposalList.Extent.ALL);
        History history = subject.home.session().histories().read(subject.account, step -> {});
        assertThat(all.listings()).hasSize(subject.proposals);
        assertThat(history.gaps()).isEmpty();
        return List.of(all, history);
    }
}
