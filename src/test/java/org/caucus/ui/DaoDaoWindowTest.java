package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.realnode.Build;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.RealDao;
import org.caucus.realnode.SharedChain;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Session;
import org.caucus.wallet.profile.NetworkDraft;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The guide to DAO DAO, by mouse. */
@Tag("real-node")
@ExtendWith(SharedChain.class)
class DaoDaoWindowTest {

    private final RealChain chain;
    private final TestHome home;

    DaoDaoWindowTest(RealChain chain, @TempDir Path folder) {
        this.chain = chain;
        this.home = new TestHome(folder);
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void daoIsImportedPaysAndOffersTheFormsThatApply() throws TimeoutException {
        Address recipient = RealChain.newAddress();
        Address core = new RealDao(chain, member("chair"), member("treasurer"), RealChain.newAddress())
                .with(
                        "'threshold': {'threshold_quorum': {'threshold': {'majority': {}}, 'quorum': {'percent': '0.4'}}}")
                .withDeposit("{'native': 'ustake'}", 2_000_000, "only_passed")
                .create();
        chain.give(core, 100_000_000);
        addNetwork();

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            importDao(user, core);
            user.sees("A majority in favour, with a quorum of 40%");
            user.sees("2 STAKE, returned only when the proposal is executed");
            user.scrollsTo("#forget");
            user.photograph("dao-dao-overview");

            user.click("#new-proposal");
            user.fill("#title", "Pay the designer");
            user.fill("#recipient", recipient.toString());
            user.fill("#amount", "12.5");
            user.click("#review");
            user.sees("#signing", "deposit of 2 STAKE");
            user.photograph("dao-dao-review");
            user.sign();
            user.sees("Passes at 2 of 3");
            assertThat(user.shows("#vote-veto")).isFalse();
            voteYes(user, "chair");
            user.sees("Yes 1");
            user.photograph("dao-dao-proposal");
            voteYes(user, "treasurer");
            user.sees("#status", "Ready to execute");
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");

            user.click("#new-proposal");
            user.click("#kind-settings");
            user.sees("no form for DAO DAO's settings");
            user.click("#kind-members");
            user.click("#add-member");
            user.fill("#member", 3, recipient.toString());
            user.sees("#meaning", "members who hold 3 of the 4 votes");
            user.photograph("dao-dao-members");
        }

        assertThat(chain.balance(recipient)).isEqualTo(12_500_000);
    }

    @Test
    void daoOfNftStakersSaysWhyItIsInactiveAndThenPaysByStakedWeight() throws TimeoutException {
        Address recipient = RealChain.newAddress();
        String chair = member("chair");
        Address collection = chain.instantiate(
                Build.CW721, "{'name': 'Owls', 'symbol': 'OWL', 'minter': '%s'}".formatted(chain.bank()));
        for (int id = 1; id <= 3; id++) {
            chain.execute(
                    collection,
                    "{'mint': {'token_id': '%d', 'owner': '%s'}}".formatted(id, id < 3 ? chair : chain.bank()));
        }
        Address core = new RealDao(chain)
                .ofStakers(collection, 2)
                .withDeposit("{'native': 'ustake'}", 1_000_000, "always")
                .create();
        String module = chain.smart(core, "{'voting_module': {}}").asText();
        String stake = "{'send_nft': {'contract': '" + module + "', 'token_id': '%d', 'msg': ''}}";
        chain.execute(collection, stake.formatted(3));
        chain.give(core, 100_000_000);
        addNetwork();

        try (WindowDriver user = new WindowDriver(home.caucus())) {
            importDao(user, core);
            user.sees("The DAO is not active");
            user.photograph("dao-dao-inactive");

            Session session = home.caucus().session("real");
            List<CosmosMsg> staking = Stream.of(1, 2)
                    .<CosmosMsg>map(id -> new CosmosMsg.Wasm.Execute(
                            collection.toString(),
                            Bytes.utf8(stake.formatted(id).replace('\'', '"')),
                            List.of()))
                    .toList();
            PreparedTx<TxResult> prepared = session.transactions()
                    .prepare(new Intent<>("Stake", session.identity("chair"), staking, List.of(), Function.identity()));
            session.transactions()
                    .submit(prepared.accepting(prepared.review().assessment().toAccept()));
            user.sees("2 votes");
            user.photograph("dao-dao-stakers");

            user.click("#new-proposal");
            user.fill("#title", "Buy mice");
            user.fill("#recipient", recipient.toString());
            user.fill("#amount", "3");
            user.click("#review");
            user.sign();
            user.sees("Passes at 2 of 3");
            user.click("#vote-yes");
            user.sees("#signing", "decides the proposal");
            user.sign();
            user.photograph("dao-dao-stakers-proposal");
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");
        }

        assertThat(chain.balance(recipient)).isEqualTo(3_000_000);
    }

    private void addNetwork() {
        home.caucus()
                .networks()
                .add(home.caucus()
                        .networks()
                        .survey(NetworkDraft.of("real", List.of(chain.rpc())))
                        .network());
    }

    private static void importDao(WindowDriver user, Address core) {
        user.click("#network-real");
        user.click("#import-account");
        user.fill("#account-name", "Guild");
        user.fill("#account-address", core.toString());
        user.click("#next");
    }

    private static void voteYes(WindowDriver user, String voter) {
        user.choose("#actor", voter);
        user.click("#vote-yes");
        user.sign();
    }

    private String member(String name) {
        String address = Address.of("wasm", home.key(name).address().bytes()).toString();
        chain.coverFeesOf(address);
        return address;
    }
}
