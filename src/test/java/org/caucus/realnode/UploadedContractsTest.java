package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.testing.NftFixture.seats;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.store.MemoryStore;
import org.caucus.engine.vm.WasmContract;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.testing.NftFixture;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.nft.Holdings;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Effects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wallet in the sandbox, on accounts made of the real binaries. */
@Tag("real-node")
@ExtendWith(SandboxVenue.class)
class UploadedContractsTest extends Scenario {

    private WalletDeployer contracts;

    @BeforeEach
    void prepare() {
        contracts = new WalletDeployer(session, chair);
    }

    @ParameterizedTest
    @CsvSource({"GROUP, FLEX", "GROUP_1, FLEX_1"})
    void multisigOfCwPlusPaysCoinsAndTokensThroughItsWhitelist(Build groupBuild, Build voteBuild) {
        Address group = contracts.instantiate(
                groupBuild,
                "{'members': [{'addr': '%s', 'weight': 1}, {'addr': '%s', 'weight': 1}]}"
                        .formatted(chair.address(), treasurer.address()));
        Address vote = contracts.instantiate(
                voteBuild,
                "{'group_addr': '%s', 'threshold': {'absolute_count': {'weight': 2}}, 'max_voting_period': {'time': 604800}}"
                        .formatted(group));
        Address wallet = contracts.instantiate(Build.WHITELIST, "{'admins': ['%s'], 'mutable': false}".formatted(vote));
        Address token = contracts.instantiate(
                Build.CW20,
                "{'name': 'Gold', 'symbol': 'GLD', 'decimals': 0, 'initial_balances': [{'address': '%s', 'amount': '9'}]}"
                        .formatted(wallet));
        Account account = funded(session.accounts().importAt("Treasury", wallet));

        Proposal paid = enact(
                account,
                List.of(
                        payment(1_000).get(0),
                        WalletDeployer.call(
                                token, "{'transfer': {'recipient': '%s', 'amount': '4'}}".formatted(recipient))));

        assertThat(paid.status()).isEqualTo(Status.EXECUTED);
        assertThat(balance(recipient)).isEqualTo(1_000);
        assertThat(contracts.ask(token, "{'balance': {'address': '%s'}}".formatted(recipient)))
                .isEqualTo("{'balance':'4'}");
    }

    @Test
    void daoOfRealContractsIsRunByThoseWhoStakeItsNfts() {
        NftFixture nfts = NftFixture.create(session, chair);
        nfts.mint(1, 2, chair.address());
        nfts.mint(3, 4, treasurer.address());
        nfts.mint(5, 5, secretary.address());
        Address core =
                new RealDao(contracts).ofStakers(NftFixture.COLLECTION, 3).create();
        Account account = funded(session.accounts().importAt("Guild", core));
        Address staking = session.nftStaking().governing(account).orElseThrow();

        nfts.move(Move.STAKE, staking, chair, seats(1, 2));
        nextBlock();
        assertRefused(() -> draft(account, payment(1_000))).hasMessageContaining("active");
        nfts.move(Move.STAKE, staking, treasurer, seats(3, 4));
        nfts.move(Move.STAKE, staking, secretary, seats(5, 5));
        nextBlock();

        Uint64 id = propose(account, payment(1_000));
        assertThat(session.proposals().effects(account, id).outcome()).isEqualTo(Effects.Outcome.SUCCEEDS);
        assertThat(vote(account, id, Choice.YES, chair).status()).isEqualTo(Status.OPEN);
        assertThat(vote(account, id, Choice.YES, treasurer).status()).isEqualTo(Status.PASSED);
        assertThat(execute(account, id, secretary).status()).isEqualTo(Status.EXECUTED);
        assertThat(balance(recipient)).isEqualTo(1_000);

        nfts.move(Move.UNSTAKE, staking, secretary, seats(5, 5));
        assertThat(holdings(account, secretary).in(Nft.State.UNSTAKING)).hasSize(1);
        session.sandbox().advanceClock(Duration.ofDays(1));
        nfts.move(Move.CLAIM, staking, secretary, seats(5, 5));
        assertThat(holdings(account, secretary).in(Nft.State.HELD)).hasSize(1);
        assertThat(session.nftStaking()
                        .power(session.nftStaking().contract(account), Optional.empty())
                        .total())
                .isEqualTo(4);
    }

    @Test
    void realControllerOpensAnInterchainAccountAndPaysFromIt() {
        Address controller = contracts.instantiate(
                Build.CONTROLLER,
                "{'channel_open_init_options': {'connection_id': 'connection-0', 'counterparty_connection_id': 'connection-0'}}");
        Session host = home.caucus().session(Network.SANDBOX_HOST);
        Address payee = Venue.newAddress("host");
        host.sandbox()
                .faucet(Address.parse(Program.json(RealChain.quoted(contracts
                                .ask(controller, "{'get_contract_state': {}}")
                                .replace("\\'", "")))
                        .findValuesAsText("ica_address")
                        .get(0)));

        contracts.execute(
                controller,
                "{'send_cosmos_msgs': {'messages': [{'bank': {'send': {'to_address': '%s', 'amount': [{'denom': 'uhost', 'amount': '7'}]}}}]}}"
                        .formatted(payee));

        assertThat(host.funds().balances(payee).amountOf("uhost")).isEqualTo(7);
        assertThat(session.sandbox().relayer().waiting()).isEmpty();
    }

    @Test
    void sylviaSudoIsAnEntryPointOfItsOwn() {
        WasmBinary code = new WasmBinary(Build.COUNTER.bytes());
        Env env = new Env(
                session.latest(), recipient, new MemoryStore(), null, "caucus-sandbox", new GasMeter(Limits.TX_GAS));
        Contract counter = WasmContract.of(code.checksum(), code::bytes);

        counter.sudo(env, Bytes.utf8("{\"set\":{\"count\":9}}"));

        assertThat(counter.query(env, Bytes.utf8("{\"count\":{}}")).toStringUtf8())
                .isEqualTo("{\"count\":9}");
    }

    private Holdings holdings(Account account, Identity holder) {
        return session.nftStaking().holdings(session.nftStaking().contract(account), holder.address());
    }

    private void nextBlock() {
        venue.reachHeight(session, session.latest().height() + 1);
    }
}
