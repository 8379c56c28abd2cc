package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.base64;
import static org.caucus.protocol.Literals.json;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.engine.Call;
import org.caucus.engine.SmartAnswer;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.Limits;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StakersContractTest {

    private static final String MAJORITY = "'threshold':{'absolute_percentage':{'percentage':'0.6'}}";

    @AutoClose
    private final TestChain chain = new TestChain();

    private NftDao nfts;
    private Dao dao;

    /** Alice holds a1 to a3 and Bob b1 to b3. Two must be staked. */
    @BeforeEach
    void create() {
        NftDao.createCollection(chain, ALICE, "a1", "a2", "a3");
        NftDao.mint(chain, BOB, "b1", "b2", "b3");
        nfts = NftDao.of(
                chain, ",'active_threshold':{'absolute_count':{'count':'2'}},'unstaking_duration':{'time':60}");
        Address group = newGroup().created();
        nfts.execute(OPERATOR, "{'add_hook':{'addr':'%s'}}", group).succeeds();
        Address wallet = chain.instantiate(OPERATOR, "wallet", "{'admins':['%s'],'mutable':true}", OPERATOR)
                .paying(1_000)
                .created();
        dao = new Dao(
                chain,
                wallet,
                group,
                Dao.instantiateVote(chain, group, wallet, MAJORITY).created());
        chain.execute(OPERATOR, wallet, "{'update_admins':{'admins':['%s','%s']}}", dao.vote(), OPERATOR)
                .succeeds();
    }

    @Test
    void stakersActivateTheDaoPassAProposalAndGetTheirTokensBack() {
        nfts.stake(ALICE, "a1").succeeds();
        dao.propose(ALICE).fails("Unauthorized");
        nfts.stake(BOB, "b1", "b2").succeeds();
        dao.propose(ALICE).succeeds();
        dao.cast(BOB, 1, "yes").succeeds();
        dao.execute(BOB, 1).succeeds();
        nfts.unstake(BOB, "b1").succeeds();
        chain.pass(Duration.ofMinutes(1));
        nfts.claim(BOB, "'all'").succeeds();

        assertThat(chain.balance(Dao.PAYEE)).isEqualTo(100);
        assertThat(nfts.owner("b1")).isEqualTo(BOB.toString());
        chain.ask(dao.group(), "{'total_weight':{}}").answers("{'weight':2}");
        nfts.ask("{'staked_nfts':{'address':'%s'}}", BOB).answers("['b2']");
        nfts.ask("{'dao':{}}").answers("'%s'", OPERATOR);
    }

    @Test
    void groupMirrorsTheStakesWithTheirHistory() {
        long staked = nfts.stake(ALICE, "a1", "a2").succeeds().height();
        nfts.stake(BOB, "b1").succeeds();
        nfts.unstake(BOB, "b1").succeeds();

        ask("{'list_members':{}}").answers("{'members':[%s]}", Dao.member(ALICE, 2));
        ask("{'list_members':{'start_after':'%s'}}", ALICE).answers("{'members':[]}");
        ask("{'member':{'addr':'%s'}}", BOB).answers("{'weight':null}");
        ask("{'member':{'addr':'%s','at_height':%s}}", ALICE, staked).answers("{'weight':null}");
        ask("{'member':{'addr':'%s','at_height':%s}}", BOB, staked + 2).answers("{'weight':1}");
        ask("{'total_weight':{'at_height':%s}}", staked + 2).answers("{'weight':3}");
        ask("{'admin':{}}").answers("{'admin':null}");
        ask("{'hooks':{}}").answers("{'hooks':[]}");
        assertThat(chain.raw(dao.group(), "staking").asText())
                .isEqualTo(nfts.staking().toString());
    }

    @Test
    void onlyTheStakingContractChangesWeights() {
        chain.execute(OPERATOR, dao.group(), "{'nft_stake_change_hook':{'stake':{'addr':'%s','token_id':'1'}}}", BOB)
                .fails("Unauthorized");
        chain.execute(OPERATOR, dao.group(), "{'update_members':{'add':[],'remove':[]}}")
                .fails("Error parsing");
    }

    @Test
    void groupCannotBeMadeAfterAStakeEvenInTheSameBlock() {
        NftDao.mint(chain, OPERATOR, "own");

        NftDao.together(nfts.stake(OPERATOR, "own"), newGroup()).fails("staked already");
        chain.instantiate(OPERATOR, "onft_stakers", "{'staking':'%s'}", dao.wallet())
                .fails("Error parsing");
    }

    @Test
    void missedHookBlocksNoUnstake() {
        nfts.execute(OPERATOR, "{'remove_hook':{'addr':'%s'}}", dao.group()).succeeds();
        nfts.stake(ALICE, "a1", "a2", "a3").succeeds();
        nfts.execute(OPERATOR, "{'add_hook':{'addr':'%s'}}", dao.group()).succeeds();

        nfts.unstake(ALICE, "a1").succeeds();

        ask("{'list_members':{}}").answers("{'members':[%s]}", Dao.member(ALICE, 2));
    }

    @Test
    void queryAfterTheActivatingStakeLagsUntilAnEmptyBlockFollows() {
        nfts.stake(ALICE, "a1", "a2").succeeds();

        ask("{'member':{'addr':'%s'}}", ALICE).answers("{'weight':null}");
        ask("{'member':{'addr':'%s','at_height':%s}}", ALICE, chain.height() + 1)
                .answers("{'weight':2}");
        nfts.nextBlock();
        ask("{'member':{'addr':'%s'}}", ALICE).answers("{'weight':2}");
    }

    @Test
    void inactiveDaoTakesNoProposalButFinishesThoseThatAreOpen() {
        nfts.stake(ALICE, "a1").succeeds();
        nfts.stake(BOB, "b1", "b2").succeeds();
        dao.propose(ALICE).succeeds();
        nfts.unstake(BOB, "b1", "b2").succeeds();

        dao.propose(ALICE).fails("Unauthorized");
        ask("{'total_weight':{}}").answers("{'weight':1}");
        ask("{'list_members':{}}").answers("{'members':[%s]}", Dao.member(ALICE, 1));
        dao.cast(BOB, 1, "yes").succeeds();
        dao.execute(CAROL, 1).succeeds();
    }

    @Test
    void stakeInTheProposalsOwnBlockDoesNotCount() {
        nfts.stake(ALICE, "a1", "a2").succeeds();
        NftDao.together(nfts.stake(BOB, "b1", "b2", "b3"), dao.propose(BOB)).fails("Unauthorized");
        nfts.stake(BOB, "b1").succeeds();

        NftDao.together(nfts.stake(BOB, "b2", "b3"), dao.propose(BOB)).succeeds();

        assertThat(dao.stored(1).get("total_weight").asInt()).isEqualTo(3);
        assertThat(dao.stored(1).at("/votes/yes").asInt()).isEqualTo(1);
        assertThat(dao.status(1)).isEqualTo("open");
    }

    @Test
    void unstakeInTheProposalsOwnBlockDoesNotLowerItsTotal() {
        nfts.stake(ALICE, "a1", "a2").succeeds();
        nfts.stake(BOB, "b1", "b2", "b3").succeeds();

        NftDao.together(nfts.unstake(BOB, "b1", "b2"), dao.propose(BOB)).succeeds();

        assertThat(dao.stored(1).get("total_weight").asInt()).isEqualTo(5);
        assertThat(dao.stored(1).at("/votes/yes").asInt()).isEqualTo(3);
    }

    @Test
    void voteTakesAQuorumButNeitherACountNorOpenSubmission() {
        dao.reconfigure("'threshold':{'threshold_quorum':{'threshold':'0.5','quorum':'0.3'}}")
                .succeeds();
        nfts.stake(ALICE, "a1", "a2").succeeds();

        dao.reconfigure("'threshold':{'absolute_count':{'weight':1}}").fails("needs a percentage or quorum");
        dao.reconfigure(MAJORITY + ",'open_proposal_submission':true").fails("cannot have open proposal submission");
    }

    @Test
    void oneTransactionMakesAnAccountOverWhichItsCreatorHasNoPower() {
        Address wallet = predicted("wallet", CAROL.address());
        Address staking = predicted("onft_staking", wallet);
        Address group = predicted("onft_stakers", wallet);
        Address vote = predicted("vote", wallet);
        Call makeWallet = chain.call(
                CAROL,
                MsgInstantiateContract2.newBuilder()
                        .setSender(CAROL.toString())
                        .setAdmin(wallet.toString())
                        .setCodeId(chain.codeId("wallet"))
                        .setLabel("wallet")
                        .setSalt(Bytes.utf8("salt"))
                        .setMsg(json("{'admins':['%s'],'mutable':true}", CAROL))
                        .build());
        String parts = String.join(
                ",",
                making(
                        "onft_staking",
                        "{'onft_collection':{'existing':{'id':'apes'}},'active_threshold':{'percentage':{'percent':'0.3'}}}"),
                making("onft_stakers", "{'staking':'%s'}", staking),
                making(
                        "vote",
                        "%s",
                        Dao.settings("'threshold':{'threshold_quorum':{'threshold':'0.6','quorum':'0.5'}}")
                                .put("group_addr", group.toString())
                                .put("wallet_addr", wallet.toString())),
                Dao.callOf(staking, "{'add_hook':{'addr':'%s'}}", group));

        NftDao.together(
                        makeWallet,
                        chain.execute(CAROL, wallet, "{'execute':{'msgs':[%s]}}", parts),
                        chain.execute(CAROL, wallet, "{'update_admins':{'admins':['%s']}}", vote))
                .succeeds();

        chain.execute(CAROL, wallet, "{'execute':{'msgs':[]}}").fails("Unauthorized");
        chain.execute(CAROL, staking, "{'update_config':{}}").fails("Unauthorized");
        new NftDao(chain, staking).stake(ALICE, "a1", "a2").succeeds();
        Dao account = new Dao(chain, wallet, group, vote);
        account.propose(ALICE, Dao.callOf(staking, "{'update_config':{'duration':{'time':9}}}"))
                .succeeds();
        account.execute(ALICE, 1).succeeds();
        assertThat(chain.ask(staking, "{'config':{}}").all("time")).containsExactly("9");
    }

    @Test
    void thousandTokensAreStakedInOneTransaction() {
        String[] ids = IntStream.range(0, 1_000).mapToObj(String::valueOf).toArray(String[]::new);
        for (int from = 0; from < ids.length; from += 100) {
            NftDao.mint(chain, CAROL, Arrays.copyOfRange(ids, from, from + 100));
        }

        TxResult result = chain.deliver(
                chain.draft(CAROL.address(), nfts.stake(CAROL, ids).messages(), Limits.TX_GAS)
                        .sign(CAROL));

        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        assertThat(result.gasUsed()).isBetween(90_000_000L, 130_000_000L);
        ask("{'total_weight':{}}").answers("{'weight':1000}");
    }

    private Address predicted(String code, Address creator) {
        return DerivedAddresses.predictableContract(
                Bytes.sha256(Bytes.utf8("caucus:" + code)), creator, Bytes.utf8("salt"));
    }

    private String making(String code, String message, Object... values) {
        return "{'wasm':{'instantiate2':{'admin':null,'code_id':%s,'label':'part','msg':'%s','funds':[],'salt':'%s'}}}"
                .formatted(chain.codeId(code), base64(message, values), base64("salt"));
    }

    private SmartAnswer ask(String query, Object... values) {
        return chain.ask(dao.group(), query, values);
    }

    private Call newGroup() {
        return chain.instantiate(OPERATOR, "onft_stakers", "{'staking':'%s'}", nfts.staking());
    }
}
