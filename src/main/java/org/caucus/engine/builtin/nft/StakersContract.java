package org.caucus.engine.builtin.nft;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Weights;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.nft.StakeHook;
import org.caucus.protocol.nft.StakersInstantiate;
import org.caucus.protocol.nft.StakingQuery;

/** A cw4 group without an admin, in which each staker weighs as much as the NFTs that they have staked. */
public final class StakersContract extends BuiltinContract<StakersInstantiate, StakeHook, MembershipQuery> {

    public static final String NAME = "onft_stakers";

    private static final Item<Address> STAKING = new Item<>(StakersInstantiate.KEY, Address.class);

    public StakersContract() {
        super(NAME, "1.0.0", StakersInstantiate.class, StakeHook.class, MembershipQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, StakersInstantiate message) {
        Address staking = env.valid(message.staking());
        if (env.ask(staking, new StakingQuery.TotalPowerAtHeight(nextBlock(env)))
                        .power()
                        .signum()
                > 0) {
            throw new ContractError("NFTs are staked already, and the group would not know of their stakers");
        }
        STAKING.save(env, staking);
        return Response.EMPTY;
    }

    /** It asks for the new weight. Counting the tokens could go below zero after a missed hook, and so block an unstake. */
    @Override
    protected Response onExecute(Env env, Caller caller, StakeHook message) {
        Address staking = STAKING.load(env);
        if (!caller.address().equals(staking)) {
            throw ContractError.unauthorized();
        }
        Address staker = message instanceof StakeHook.NftStakeChangeHook.Stake stake
                ? stake.addr()
                : ((StakeHook.NftStakeChangeHook.Unstake) message).addr();
        BigInteger power = env.ask(staking, new StakingQuery.VotingPowerAtHeight(staker, nextBlock(env)))
                .power();
        new Weights(env).setOrRemove(staker, Uint64.of(power));
        return Response.EMPTY;
    }

    @Override
    protected Object onQuery(Env env, MembershipQuery query) {
        Weights weights = new Weights(env);
        if (query instanceof MembershipQuery.WeightOf member) {
            return new MembershipQuery.Weight(weights.of(env.valid(member.addr()), member.atHeight())
                    .filter(weight -> member.atHeight() != null || isActive(env))
                    .orElse(null));
        }
        if (query instanceof MembershipQuery.TotalWeight total) {
            return new MembershipQuery.Total(weights.total(total.atHeight()));
        }
        if (query instanceof MembershipQuery.ListMembers list) {
            return new MembershipQuery.Members(weights.page(env.validIfAny(list.startAfter()), list.limit()));
        }
        if (query instanceof MembershipQuery.Admin) {
            return new MembershipQuery.AdminAddress(null);
        }
        if (query instanceof MembershipQuery.Hooks) {
            return new MembershipQuery.HookList(List.of());
        }
        throw unhandled(query);
    }

    private static boolean isActive(Env env) {
        return env.ask(STAKING.load(env), new StakingQuery.IsActive()).active();
    }

    /** The height at which the staking contract tells what is staked now. */
    private static Uint64 nextBlock(Env env) {
        return Uint64.of(env.block().height() + 1);
    }
}
