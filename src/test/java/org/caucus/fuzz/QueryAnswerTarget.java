package org.caucus.fuzz;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.net.URI;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.caucus.app.Wiring;
import org.caucus.chain.Sleeper;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.NftFixture;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Connector;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.proposal.ProposalList;

/**
 * What the wallet makes of the protobuf, the contracts' JSON and the events inside a node's answers. A document is an
 * {@code Any} of a question's name and a false answer to it.
 */
final class QueryAnswerTarget implements Target {

    private record Question(ByteString answer, Consumer<Session> asker) {}

    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Caucus caucus;
    private BiFunction<String, ByteString, ByteString> lie = (name, answer) -> answer;

    QueryAnswerTarget(Path folder) {
        List<Consumer<Session>> readings;
        try (TestHome home = new TestHome(folder)) {
            readings = prepare(home);
            caucus = new Caucus(new Home(folder), new Liar(home.wiring()), TestHome.CHEAP, home.clock(), Sleeper.REAL);
        }
        for (Consumer<Session> reading : readings) {
            lie = (name, answer) -> {
                questions.putIfAbsent(name, new Question(answer, reading));
                return answer;
            };
            reading.accept(caucus.session(Network.SANDBOX));
        }
    }

    private static List<Consumer<Session>> prepare(TestHome home) {
        Identity chair = home.fundedKey("chair");
        Identity treasurer = home.fundedKey("treasurer");
        Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer);
        Uint64 paid =
                home.proposePayment(account, chair, chair.address(), "5CAU").id();
        home.submit(home.session().voting().vote(account, paid, Choice.YES, treasurer));
        home.submit(home.session().voting().execute(account, paid, chair));
        Uint64 open =
                home.proposePayment(account, chair, chair.address(), "7CAU").id();

        NftFixture nfts = NftFixture.create(home.session(), chair);
        nfts.mint(1, 2, chair.address());
        Address staking = nfts.stakingContract(1);
        nfts.move(Move.STAKE, staking, chair, List.of("seat1"));
        String validator =
                home.session().stakes().validators().get(0).operator().toString();
        nfts.send(chair, new CosmosMsg.Staking.Delegate(validator, Coin.of(9_000_000, "ucau")));
        nfts.send(chair, new CosmosMsg.Staking.Undelegate(validator, Coin.of(1_000_000, "ucau")));

        return List.of(
                session -> session.accounts().state(account),
                session -> session.stakes().validators(),
                session -> session.stakes().unbondingTime(),
                session -> session.stakes().of(chair.address()),
                session -> session.stakes().unbonding(chair.address()),
                session -> session.stakes().openGovProposals(),
                session -> session.nfts().reader().collections(),
                session -> session.nfts().reader().holdings(NftFixture.COLLECTION, chair.address()),
                session -> session.nfts().reader().details(NftFixture.COLLECTION, List.of("seat2")),
                session -> session.contracts().codes(ByteString.EMPTY),
                session -> session.contracts().instance(staking),
                session -> session.funds().send(chair, treasurer.address(), Coin.of(5, "ucau")),
                session -> session.lister().list(account, ProposalList.Extent.ALL),
                session -> session.proposals().detail(account, open),
                session -> session.voting().vote(account, open, Choice.YES, treasurer),
                session -> session.histories().read(account, progress -> {}));
    }

    @Override
    public List<ByteString> seeds() {
        return questions.entrySet().stream()
                .map(each -> Anys.of(each.getKey(), each.getValue().answer()).toByteString())
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        try {
            Any told = Any.parseFrom(document);
            Question question = questions.get(told.getTypeUrl());
            lie = (name, answer) -> name.equals(told.getTypeUrl()) ? told.getValue() : answer;
            return question != null
                    && Expected.EXPLAINED.passes(() -> question.asker().accept(caucus.session(Network.SANDBOX)));
        } catch (InvalidProtocolBufferException notAnAnswer) {
            return false;
        }
    }

    @Override
    public void close() {
        caucus.close();
    }

    private final class Liar implements Connector {

        private final Wiring wiring;

        Liar(Wiring wiring) {
            this.wiring = wiring;
        }

        @Override
        public Connection openSandbox(Home home, String name) {
            Connection real = wiring.openSandbox(home, name);
            LyingChain chain = new LyingChain(real.chain(), (question, answer) -> lie.apply(question, answer));
            return new Connection(real.network(), chain, real.controls(), real.disconnect());
        }

        @Override
        public Remote reach(List<URI> endpoints, Optional<String> chainId) {
            throw new UnsupportedOperationException("This home has no network but the sandbox.");
        }

        @Override
        public Report check(WasmBinary code) {
            return wiring.check(code);
        }
    }
}
