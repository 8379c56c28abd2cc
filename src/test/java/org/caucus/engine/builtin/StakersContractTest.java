package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.time.Duration;
import org.caucus.cosmos.Address;
import org.caucus.engine.Call;
import org.caucus.engine.TestChain;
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

    private Call newGroup() {
        return chain.instantiate(OPERATOR, "onft_stakers", "{'staking':'%s'}", nfts.staking());
    }
}
