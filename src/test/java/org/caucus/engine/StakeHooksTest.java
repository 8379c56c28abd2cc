package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.NftDao;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StakeHooksTest {

    /** Repeats in an event what it is told. It takes the place of the token's code. */
    private static final class Echo extends BuiltinContract<JsonNode, JsonNode, JsonNode> {

        Echo() {
            super("cw20", "1", JsonNode.class, JsonNode.class, JsonNode.class);
        }

        @Override
        protected Response onInstantiate(Env env, Caller caller, JsonNode message) {
            return Response.EMPTY;
        }

        @Override
        protected Response onExecute(Env env, Caller caller, JsonNode message) {
            return Response.EMPTY.with("heard", message);
        }

        @Override
        protected Object onQuery(Env env, JsonNode query) {
            return query;
        }
    }

    @AutoClose
    private final TestChain chain = new TestChain(Builtins.contracts().stream()
            .<BuiltinContract<?, ?, ?>>map(contract -> contract.name().equals("cw20") ? new Echo() : contract)
            .toList());

    @Test
    void hooksHearOfEachStakedTokenAndOnceOfAnUnstakeAfterItsTransfers() {
        NftDao.createCollection(chain, ALICE, "2", "10");
        NftDao nfts = NftDao.of(chain, "");
        Address first = addHook(nfts);
        Address second = addHook(nfts);
        String stake = "{'nft_stake_change_hook':{'stake':{'addr':'%s','token_id':'%s'}}}";
        String unstake = "{'nft_stake_change_hook':{'unstake':{'addr':'%s','token_ids':['2','10']}}}";

        assertThat(steps(nfts.stake(ALICE, "2", "10")))
                .containsExactly(
                        "2",
                        "10",
                        first + " " + tree(stake, ALICE, 10),
                        second + " " + tree(stake, ALICE, 10),
                        first + " " + tree(stake, ALICE, 2),
                        second + " " + tree(stake, ALICE, 2));
        assertThat(steps(nfts.unstake(ALICE, "2", "10")))
                .containsExactly("2", "10", first + " " + tree(unstake, ALICE), second + " " + tree(unstake, ALICE));
    }

    private Address addHook(NftDao nfts) {
        Address hook = chain.instantiate(OPERATOR, "cw20", "{}").created();
        chain.execute(OPERATOR, nfts.staking(), "{'add_hook':{'addr':'%s'}}", hook)
                .succeeds();
        return hook;
    }

    /** The ids that were transferred and what was heard by whom, in their order. */
    private static List<String> steps(Call call) {
        return call.succeeds().events().stream()
                .flatMap(event -> event
                        .value("heard")
                        .map(heard -> event.value("_contract_address").orElseThrow() + " " + heard)
                        .or(() -> event.value("nft-id"))
                        .stream())
                .toList();
    }
}
