package org.caucus.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.nft.Move;

/**
 * A home whose sandbox has one account of a given size, grown by signed transactions. The keystore has the keys of its
 * first three members, any two of whom decide. All proposals are payments, and all but the newest few are executed.
 *
 * @param transactions how many concern the account: those that the proposals do not take are payments into it
 * @param nfts if there are any, the members are their stakers: each key has staked a tenth, and the first holds the rest
 */
record GrownHome(int proposals, int transactions, int members, int nfts) {

    static final String ACCOUNT = "Treasury";
    static final List<String> KEYS = List.of("chair", "treasurer", "secretary");

    static final GrownHome SHORT_HISTORY = new GrownHome(1_000, 10_000, 3, 0);
    static final GrownHome LONG_HISTORY = new GrownHome(10_000, 100_000, 3, 0);
    static final GrownHome FEW_MEMBERS = new GrownHome(100, 1_000, 100, 0);
    static final GrownHome MANY_MEMBERS = new GrownHome(100, 1_000, 1_000, 0);
    static final GrownHome FEW_NFTS = new GrownHome(100, 1_000, 3, 1_000);
    static final GrownHome MANY_NFTS = new GrownHome(100, 1_000, 3, 10_000);

    private static final int LEFT_OPEN = 10;

    /** Growing takes minutes, so homes are kept between benchmarks. The property keeps them between runs too. */
    private static final Path NURSERY = Optional.ofNullable(System.getProperty("benchmark.homes"))
            .map(Path::of)
            .orElseGet(Folders::forThisRun);

    /** A copy of the home, under the folder. */
    Path copyInto(Path folder) throws IOException {
        String name = "%d-%d-%d-%d".formatted(proposals, transactions, members, nfts);
        if (!Files.exists(NURSERY.resolve(name))) {
            Path growing = Files.createTempDirectory(Files.createDirectories(NURSERY), "growing-");
            grow(growing);
            Files.move(growing, NURSERY.resolve(name));
        }
        return Folders.copy(NURSERY.resolve(name), folder.resolve(name));
    }

    /** The message that proposes the payment of that number. */
    static CosmosMsg payment(Account account, int number) {
        Address supplier = Address.of(account.wallet().prefix(), Bytes.ripemd160(Bytes.bigEndian(number % 50)));
        return proposing(account, number, CosmosMsg.send(supplier, Coins.of(Coin.of(number, "ucau"))));
    }

    static CosmosMsg proposing(Account account, int number, CosmosMsg action) {
        String description = "As agreed at the monthly call, and within this quarter's budget for outside work.";
        return CosmosMsg.execute(
                account.vote(), new VoteExecute.Propose("Pay invoice " + number, description, List.of(action), null));
    }

    private void grow(Path folder) {
        System.err.println("Growing " + this);
        try (TestHome home = new TestHome(folder)) {
            Account account = found(home);
            List<Hand> hands =
                    KEYS.stream().map(name -> new Hand(home.session(), name)).toList();
            CosmosMsg dues = CosmosMsg.send(account.wallet(), Coins.of(Coin.of(1_000, "ucau")));
            for (int id = 1; id <= proposals; id++) {
                hands.get(0).send(payment(account, id));
                boolean decided = id <= proposals - LEFT_OPEN;
                if (decided) {
                    hands.get(1)
                            .send(CosmosMsg.execute(account.vote(), new VoteExecute.Vote(Uint64.of(id), Choice.YES)));
                    hands.get(0).send(CosmosMsg.execute(account.vote(), new VoteExecute.Execute(Uint64.of(id))));
                }
                for (int sent = decided ? 3 : 1; sent < transactions / proposals; sent++) {
                    hands.get(2).send(dues);
                }
            }
        }
    }

    private Account found(TestHome home) {
        Session session = home.session();
        List<Identity> keys = KEYS.stream().map(home::fundedKey).toList();
        Account account = nfts == 0 ? ofMembers(home, keys) : ofStakers(home, keys);
        session.sandbox().faucet(account.wallet());
        keys.forEach(key -> session.sandbox().faucet(key.address()));
        return account;
    }

    private Account ofMembers(TestHome home, List<Identity> keys) {
        Session session = home.session();
        Stream<Address> others = IntStream.range(keys.size(), members)
                .mapToObj(
                        seat -> Address.of(session.network().prefix(), Bytes.ripemd160(Bytes.utf8("member " + seat))));
        List<Member> seats = Stream.concat(keys.stream().map(Identity::address), others)
                .map(address -> new Member(address, Uint64.ONE))
                .toList();
        AccountPlan plan = AccountPlan.of(session.network(), ACCOUNT, new Constitution(seats, TestHome.votesNeeded(2)));
        return home.submit(session.accounts().create(plan, keys.get(0)));
    }

    private Account ofStakers(TestHome home, List<Identity> keys) {
        Session session = home.session();
        NftFixture collection = NftFixture.create(session, keys.get(0));
        int batch = 100;
        int stake = nfts / 10;
        IntFunction<Identity> holder = number -> keys.get(number / stake < keys.size() ? number / stake : 0);
        for (int minted = 0; minted < nfts; minted += batch) {
            collection.mint(minted + 1, minted + batch, holder.apply(minted).address());
        }
        Settings majority =
                Settings.plain(new Threshold.AbsolutePercentage(Decimal.parse("0.6")), AccountPlan.USUAL_VOTING_PERIOD);
        StakerPlan plan = new StakerPlan(
                ACCOUNT, majority, NftFixture.COLLECTION, Optional.empty(), Optional.empty(), AccountPlan.randomSalt());
        Account account = home.submit(session.accounts().create(plan, keys.get(0)));
        Address staking = session.nftStaking().contract(account).address();
        for (int staked = 0; staked < stake * keys.size(); staked += batch) {
            collection.move(Move.STAKE, staking, holder.apply(staked), NftFixture.seats(staked + 1, staked + batch));
        }
        return account;
    }
}
