package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NftStakingContractTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private NftDao nfts;

    @BeforeEach
    void create() {
        NftDao.createCollection(chain, ALICE, "1", "2", "10");
        nfts = NftDao.of(chain, "");
    }

    @Test
    void newContractTellsItsTerms() {
        NftDao.instantiate(chain, "").reports("method=instantiate onft_collection_id=apes");

        nfts.ask("{'config':{}}").answers("{'onft_collection_id':'apes','unstaking_duration':null}");
        nfts.ask("{'dao':{}}").answers("'%s'", OPERATOR);
        nfts.ask("{'info':{}}").answers("{'info':{'contract':'caucus:dao-voting-onft-staked','version':'2.6.0'}}");
        nfts.ask("{'hooks':{}}").answers("{'hooks':[]}");
        nfts.ask("{'active_threshold':{}}").answers("{'active_threshold':null}");
        nfts.ask("{'is_active':{}}").answers("{'active':true}");
        nfts.ask("{'total_power_at_height':{}}").answers("{'power':'0','height':%s}", chain.height());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'absolute_count':{'count':'0'}}  | ZeroActiveCount: Active threshold count must be greater
            {'absolute_count':{'count':'4'}}  | greater than the total token supply
            {'percentage':{'percent':'0'}}    | percentage must be greater
            {'percentage':{'percent':'1.01'}} | InvalidActivePercentage
            """)
    void thresholdMustBeReachable(String threshold, String error) {
        NftDao.instantiate(chain, ",'active_threshold':" + threshold).fails(error);
        setThreshold(threshold).fails(error);
    }

    @Test
    void periodOfZeroIsRefusedBeforeTheThreshold() {
        NftDao.instantiate(
                        chain, ",'unstaking_duration':{'height':0},'active_threshold':{'percentage':{'percent':'0'}}")
                .fails("Invalid unstaking duration");
        nfts.execute(OPERATOR, "{'update_config':{'duration':{'time':0}}}").fails("InvalidUnstakingDuration");
    }

    @Test
    void unknownCollectionHasNoSupply() {
        String unknown = "{'onft_collection':{'existing':{'id':'none'}}%s}";

        chain.instantiate(OPERATOR, "onft_staking", unknown, "").succeeds();
        chain.instantiate(OPERATOR, "onft_staking", unknown, ",'active_threshold':{'absolute_count':{'count':'1'}}")
                .fails("InvalidAbsoluteCount");
    }

    @Test
    void onlyTheDaoChangesTermsAndAnAbsentFieldRemovesThem() {
        Stream.of(
                        "{'update_config':{'duration':{'time':0}}}",
                        "{'update_active_threshold':{}}",
                        "{'add_hook':{'addr':'%s'}}",
                        "{'remove_hook':{'addr':'%s'}}")
                .forEach(message -> nfts.execute(ALICE, message, BOB).fails("Unauthorized"));
        nfts.execute(OPERATOR, "{'update_config':{'duration':{'height':5}}}")
                .reports("action=update_config unstaking_duration=height: 5");
        setThreshold("{'percentage':{'percent':'1'}}").reports("action=update_active_threshold");
        nfts.ask("{'config':{}}").answers("{'onft_collection_id':'apes','unstaking_duration':{'height':5}}");
        nfts.ask("{'active_threshold':{}}").answers("{'active_threshold':{'percentage':{'percent':'1'}}}");

        nfts.execute(OPERATOR, "{'update_config':{}}").reports("action=update_config unstaking_duration=none");
        nfts.execute(OPERATOR, "{'update_active_threshold':{}}").succeeds();

        nfts.ask("{'config':{}}").answers("{'onft_collection_id':'apes','unstaking_duration':null}");
        nfts.ask("{'active_threshold':{}}").answers("{'active_threshold':null}");
    }

    @Test
    void stakeNeedsTheOwnersPreparationAndTheTransfer() {
        nfts.prepare(BOB, "1").fails("OnlyOwnerCanPrepareStake: Only an NFT's owner can prepare");
        nfts.prepare(BOB, "1", "none").fails("Generic error: Querier contract error: codespace: onft, code: 7");
        nfts.confirm(BOB, "1", "none").fails("codespace: onft, code: 7");
        nfts.prepare(ALICE, "2", "10", "2").reports("action=prepare_stake preparer=%s token_ids=2,10,2", ALICE);
        assertThat(chain.raw(nfts.staking(), "\0\2po10").asText()).isEqualTo(ALICE.toString());
        nfts.confirm(ALICE, "2").fails("prepared and transferred");
        nfts.transfer(ALICE, nfts.staking(), "1", "2", "10").succeeds();
        nfts.confirm(ALICE, "1").fails("StakeMustBePrepared");
        nfts.confirm(BOB, "2").fails("StakeMustBePrepared");

        nfts.confirm(ALICE, "2", "10", "2").reports("action=stake from=%s token_ids=10,2", ALICE);

        nfts.confirm(ALICE, "2").fails("StakeMustBePrepared");
        nfts.prepare(BOB).succeeds();
        nfts.confirm(BOB).succeeds();
        assertThat(nfts.ask("{'total_power_at_height':{}}").all("power")).containsExactly("2");
    }

    @Test
    void buyersPreparationReplacesTheSellers() {
        NftDao.together(nfts.prepare(ALICE, "1"), nfts.transfer(ALICE, BOB, "1"))
                .succeeds();
        NftDao.together(nfts.prepare(BOB, "1"), nfts.transfer(BOB, nfts.staking(), "1"))
                .succeeds();

        nfts.confirm(ALICE, "1").fails("StakeMustBePrepared");
        nfts.confirm(BOB, "1").succeeds();
    }

    @Test
    void withoutAPeriodTheStakerGetsTheTokensBackAtOnce() {
        nfts.stake(ALICE, "1", "2").succeeds();
        nfts.unstake(ALICE).fails("ZeroUnstake: Can't unstake zero");
        nfts.unstake(BOB, "1").fails("(unstaking 1)");
        nfts.unstake(ALICE, "2", "2").fails("NotStaked");

        TxResult result = nfts.unstake(ALICE, "2", "1").reports("action=unstake from=%s claim_duration=None", ALICE);

        assertThat(Call.eventsOf(result, "transfer_onft"))
                .extracting(event -> event.value("nft-id").orElseThrow())
                .containsExactly("2", "1");
        assertThat(nfts.owner("1")).isEqualTo(ALICE.toString());
    }

    @Test
    void stakedTokensArePagedInByteOrderWithoutAMaximum() {
        nfts.stake(ALICE, "2", "10", "1").succeeds();
        String[] many = ids(35);
        NftDao.mint(chain, BOB, many);
        nfts.stake(BOB, many).succeeds();

        nfts.ask("{'staked_nfts':{'address':'%s','limit':4294967295}}", ALICE).answers("['1','10','2']");
        nfts.ask("{'staked_nfts':{'address':'%s','start_after':'1','limit':1}}", ALICE)
                .answers("['10']");
        nfts.ask("{'staked_nfts':{'address':'%s','limit':0}}", ALICE).answers("[]");
        assertThat(nfts.ask("{'staked_nfts':{'address':'%s'}}", BOB).value()).hasSize(35);
    }

    @Test
    void powerIsThatAtTheStartOfTheBlock() {
        long staked = nfts.stake(ALICE, "1", "2").succeeds().height();
        nfts.ask("{'voting_power_at_height':{'address':'%s'}}", ALICE).answers("{'power':'0','height':%s}", staked);
        nfts.nextBlock();
        assertThat(nfts.unstake(ALICE, "1").succeeds().height()).isEqualTo(staked + 2);

        int[] expected = {0, 2, 2, 1};
        for (int later = 0; later < expected.length; later++) {
            long height = staked + later;
            nfts.ask("{'voting_power_at_height':{'address':'%s','height':%s}}", ALICE, height)
                    .answers("{'power':'%s','height':%s}", expected[later], height);
            nfts.ask("{'total_power_at_height':{'height':%s}}", height)
                    .answers("{'power':'%s','height':%s}", expected[later], height);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            10 | {'percentage':{'percent':'0.2'}}                  | 2
            3  | {'percentage':{'percent':'0.5'}}                  | 2
            3  | {'percentage':{'percent':'0.333333333333333334'}} | 1
            5  | {'percentage':{'percent':'0.000000000000000001'}} | 1
            3  | {'absolute_count':{'count':'2'}}                  | 2
            """)
    void daoIsActiveFromTheBlockAfterTheLastStakeNeeded(int supply, String threshold, int needed) {
        if (supply > 3) {
            NftDao.mint(chain, BOB, ids(supply - 3));
        }
        setThreshold(threshold).succeeds();

        for (int staked = 0; staked < needed; staked++) {
            nfts.ask("{'is_active':{}}").answers("{'active':false}");
            nfts.stake(ALICE, String.valueOf(staked + 1)).succeeds();
            nfts.ask("{'is_active':{}}").answers("{'active':false}");
            nfts.nextBlock();
        }

        nfts.ask("{'is_active':{}}").answers("{'active':true}");
    }

    @Test
    void mintCanEndActivityAtOnce() {
        nfts.stake(ALICE, "1", "2", "10").succeeds();
        setThreshold("{'percentage':{'percent':'1'}}").succeeds();
        nfts.ask("{'is_active':{}}").answers("{'active':true}");

        NftDao.mint(chain, BOB, "new");

        nfts.ask("{'is_active':{}}").answers("{'active':false}");
    }

    @Test
    void hooksAreKeptInOrderAndOneThatFailsUndoesTheCall() {
        nfts.stake(ALICE, "1").succeeds();
        hook("remove", BOB).fails("not found");
        hook("add", TestChain.FOREIGN).fails("caucus");
        hook("add", BOB).reports("action=add_hook hook=%s", BOB);
        hook("add", ALICE).succeeds();
        hook("add", BOB).fails("HookAlreadyRegistered: Given address already registered");
        hook("remove", OPERATOR).fails("HookNotRegistered: Given address not registered");

        nfts.stake(ALICE, "2").fails("no such contract");
        nfts.unstake(ALICE, "1").fails("no such contract");

        nfts.ask("{'hooks':{}}").answers("{'hooks':['%s','%s']}", BOB, ALICE);
        hook("remove", BOB).reports("action=remove_hook hook=%s", BOB);
        hook("remove", ALICE).succeeds();
        nfts.unstake(ALICE, "1").succeeds();
    }

    @Test
    void migrationKeepsTheStakesAndRefusesAnotherKindOfContract() {
        nfts.stake(ALICE, "1").succeeds();
        Address wallet = chain.instantiate(OPERATOR, "wallet", "{'admins':[],'mutable':true}")
                .created();

        migrate(nfts.staking(), "{}").succeeds();
        migrate(nfts.staking(), "{\"to\":1}").fails("unknown field");
        migrate(wallet, "{}").fails("Cannot migrate from caucus:wallet");

        nfts.unstake(ALICE, "1").succeeds();
    }

    private Call migrate(Address contract, String message) {
        return chain.call(
                OPERATOR,
                MsgMigrateContract.newBuilder()
                        .setSender(OPERATOR.toString())
                        .setContract(contract.toString())
                        .setCodeId(chain.codeId("onft_staking"))
                        .setMsg(Bytes.utf8(message))
                        .build());
    }

    private Call hook(String verb, Object address) {
        return nfts.execute(OPERATOR, "{'%s_hook':{'addr':'%s'}}", verb, address);
    }

    private Call setThreshold(String threshold) {
        return nfts.execute(OPERATOR, "{'update_active_threshold':{'new_threshold':%s}}", threshold);
    }

    private static String[] ids(int count) {
        return IntStream.range(0, count).mapToObj(number -> "b" + number).toArray(String[]::new);
    }
}
