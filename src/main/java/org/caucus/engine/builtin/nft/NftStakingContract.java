package org.caucus.engine.builtin.nft;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.builtin.Weights;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingInstantiate;
import org.caucus.protocol.nft.StakingQuery;
import org.jspecify.annotations.Nullable;

/** Holds the NFTs of one collection for their stakers, and counts each as a vote. Whoever makes it is its DAO. */
public final class NftStakingContract extends BuiltinContract<StakingInstantiate, StakingExecute, StakingQuery> {

    private record Migrate() {}

    public static final String NAME = "onft_staking";

    public NftStakingContract() {
        super("dao-voting-onft-staked", "2.6.0", StakingInstantiate.class, StakingExecute.class, StakingQuery.class);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, StakingInstantiate message) {
        String collection = ((StakingInstantiate.Source.Existing) message.onftCollection()).id();
        StakingState.DAO.save(env, caller.address());
        saveConfig(env, collection, message.unstakingDuration());
        saveThreshold(env, message.activeThreshold());
        return Response.EMPTY.with("method", "instantiate").with("onft_collection_id", collection);
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        parse(message, Migrate.class);
        requireOwnStorage(env);
        VERSION.save(env, version());
        return Response.action("migrate");
    }

    @Override
    protected Response onExecute(Env env, Caller caller, StakingExecute message) {
        Custody custody = new Custody(env, caller.address());
        if (message instanceof StakingExecute.PrepareStake prepare) {
            return custody.prepare(prepare.tokenIds());
        }
        if (message instanceof StakingExecute.ConfirmStake confirm) {
            return custody.confirm(confirm.tokenIds());
        }
        if (message instanceof StakingExecute.CancelStake cancel) {
            return custody.cancel(cancel.tokenIds(), cancel.recipient());
        }
        if (message instanceof StakingExecute.Unstake unstake) {
            return custody.unstake(unstake.tokenIds());
        }
        if (message instanceof StakingExecute.ClaimNfts claim) {
            if (claim.type() == null) {
                throw unreadable(StakingExecute.class, "missing field `type`");
            }
            return custody.claim(claim.type());
        }
        if (!caller.address().equals(StakingState.DAO.load(env))) {
            throw ContractError.unauthorized();
        }
        return govern(env, message);
    }

    private static Response govern(Env env, StakingExecute message) {
        if (message instanceof StakingExecute.UpdateConfig update) {
            Span period = update.duration();
            saveConfig(env, NftCollection.of(env).id(), period);
            return Response.action("update_config")
                    .with("unstaking_duration", period == null ? "none" : Custody.spelled(period));
        }
        if (message instanceof StakingExecute.UpdateActiveThreshold update) {
            saveThreshold(env, update.newThreshold());
            return Response.action("update_active_threshold");
        }
        if (message instanceof StakingExecute.AddHook add) {
            StakingState.HOOKS.add(env, add.addr());
            return Response.action("add_hook").with("hook", add.addr());
        }
        if (message instanceof StakingExecute.RemoveHook remove) {
            StakingState.HOOKS.remove(env, remove.addr());
            return Response.action("remove_hook").with("hook", remove.addr());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, StakingQuery query) {
        if (query instanceof StakingQuery.VotingPowerAtHeight power) {
            Uint64 height = heightOrNow(env, power.height());
            Uint64 staked =
                    new Weights(env).of(env.valid(power.address()), height).orElse(Uint64.ZERO);
            return new StakingQuery.Power(staked.toBigInteger(), height);
        }
        if (query instanceof StakingQuery.TotalPowerAtHeight total) {
            return totalPower(env, total.height());
        }
        if (query instanceof StakingQuery.StakedNfts staked) {
            return new StakingQuery.TokenIds(StakingState.stakesOf(env.valid(staked.address()))
                    .after(env, staked.startAfter())
                    .limit(orAll(staked.limit()))
                    .map(Table.Row::key)
                    .toList());
        }
        if (query instanceof StakingQuery.NftClaims claims) {
            return new StakingQuery.Claims(
                    new Claims(env, env.valid(claims.address())).page(claims.startAfter(), orAll(claims.limit())));
        }
        if (query instanceof StakingQuery.IsActive) {
            return new StakingQuery.Activity(isActive(env));
        }
        return querySettings(env, query);
    }

    private static Object querySettings(Env env, StakingQuery query) {
        if (query instanceof StakingQuery.Config) {
            return StakingState.CONFIG.load(env);
        }
        if (query instanceof StakingQuery.Dao) {
            return StakingState.DAO.load(env);
        }
        if (query instanceof StakingQuery.Info) {
            return new StakingQuery.Build(VERSION.load(env));
        }
        if (query instanceof StakingQuery.Hooks) {
            return new StakingQuery.HookList(StakingState.HOOKS.list(env));
        }
        if (query instanceof StakingQuery.ThresholdOfActivity) {
            return new StakingQuery.Needed(StakingState.THRESHOLD.find(env).orElse(null));
        }
        throw unhandled(query);
    }

    private static boolean isActive(Env env) {
        return StakingState.THRESHOLD
                .find(env)
                .map(threshold -> threshold.needed(NftCollection.of(env).supply()))
                .map(needed -> totalPower(env, null).power().compareTo(needed) >= 0)
                .orElse(true);
    }

    private static StakingQuery.Power totalPower(Env env, @Nullable Uint64 asked) {
        Uint64 height = heightOrNow(env, asked);
        return new StakingQuery.Power(new Weights(env).total(height).toBigInteger(), height);
    }

    private static void saveConfig(Env env, String collection, @Nullable Span period) {
        if (new Span.Height(Uint64.ZERO).equals(period) || new Span.Time(Uint64.ZERO).equals(period)) {
            throw StakingError.INVALID_DURATION.refusal();
        }
        StakingState.CONFIG.save(env, new StakingQuery.Terms(collection, period));
    }

    private static void saveThreshold(Env env, @Nullable ActiveThreshold threshold) {
        if (threshold == null) {
            StakingState.THRESHOLD.remove(env);
            return;
        }
        if (threshold instanceof ActiveThreshold.Percentage share
                && (share.percent().isZero() || share.percent().exceeds(Decimal.ONE))) {
            throw StakingError.INVALID_PERCENTAGE.refusal();
        }
        if (threshold instanceof ActiveThreshold.AbsoluteCount absolute) {
            if (absolute.count().signum() == 0) {
                throw StakingError.ZERO_COUNT.refusal();
            }
            if (absolute.count().compareTo(NftCollection.of(env).supply()) > 0) {
                throw StakingError.COUNT_ABOVE_SUPPLY.refusal();
            }
        }
        StakingState.THRESHOLD.save(env, threshold);
    }

    private static Uint64 heightOrNow(Env env, @Nullable Uint64 height) {
        return height == null ? Uint64.of(env.block().height()) : height;
    }

    private static long orAll(@Nullable Uint64 limit) {
        return limit == null ? Long.MAX_VALUE : limit.bits();
    }
}
