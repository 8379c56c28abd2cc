package org.caucus.engine.builtin.nft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Weights;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ClaimType;
import org.caucus.protocol.nft.StakeHook;
import org.jspecify.annotations.Nullable;

/** The way of tokens into the contract and out of it, for one call by one sender. */
final class Custody {

    private record Standing(String tokenId, Address owner, Optional<Address> preparer) {}

    private final Env env;
    private final Address sender;
    private final NftCollection collection;

    Custody(Env env, Address sender) {
        this.env = env;
        this.sender = sender;
        this.collection = NftCollection.of(env);
    }

    Response prepare(List<String> tokenIds) {
        for (Standing token : standings(tokenIds)) {
            if (!token.owner().equals(sender)) {
                throw StakingError.ONLY_OWNER_CAN_PREPARE.refusal();
            }
            StakingState.PREPARERS.save(env, token.tokenId(), sender);
        }
        return Response.action("prepare_stake").with("preparer", sender).with("token_ids", String.join(",", tokenIds));
    }

    Response confirm(List<String> listed) {
        List<String> tokenIds = listed.stream().distinct().sorted().toList();
        for (Standing token : standings(tokenIds)) {
            if (!isPreparer(token) || !token.owner().equals(env.self())) {
                throw StakingError.MUST_BE_PREPARED.refusal();
            }
            StakingState.PREPARERS.remove(env, token.tokenId());
            StakingState.stakesOf(sender).save(env, token.tokenId(), new StakingState.Staked());
        }
        changePower(power -> power.plus(Uint64.of(tokenIds.size())));
        return Response.action("stake")
                .with("from", sender)
                .with("token_ids", String.join(",", tokenIds))
                .sending(StakingState.HOOKS.telling(
                        env,
                        tokenIds.stream()
                                .map(tokenId -> new StakeHook.NftStakeChangeHook.Stake(sender, tokenId))
                                .toList()));
    }

    /** Like the real contract, it does not stop the DAO from sending away a token that is staked or claimed. */
    Response cancel(List<String> tokenIds, @Nullable String recipient) {
        boolean byDao = sender.equals(StakingState.DAO.load(env));
        List<CosmosMsg> transfers = new ArrayList<>();
        for (Standing token : standings(tokenIds)) {
            if (!byDao && !isPreparer(token) && !token.owner().equals(sender)) {
                throw StakingError.NOT_PREPARER_NOR_OWNER.refusal();
            }
            StakingState.PREPARERS.remove(env, token.tokenId());
            if (token.owner().equals(env.self())) {
                transfers.add(
                        collection.release(token.tokenId(), byDao ? rescuedFor(token, recipient) : sender.toString()));
            }
        }
        return Response.action("cancel_stake")
                .with("sender", sender)
                .with("token_ids", String.join(",", tokenIds))
                .with("recipient", Objects.toString(recipient, "_none"))
                .sending(transfers);
    }

    Response unstake(List<String> tokenIds) {
        if (tokenIds.isEmpty()) {
            throw StakingError.ZERO_UNSTAKE.refusal();
        }
        for (String tokenId : tokenIds) {
            if (StakingState.stakesOf(sender).find(env, tokenId).isEmpty()) {
                throw StakingError.NOT_STAKED.about(tokenId);
            }
            StakingState.stakesOf(sender).remove(env, tokenId);
        }
        changePower(power -> power.minus(Uint64.of(tokenIds.size())));
        Span period = StakingState.CONFIG.load(env).unstakingDuration();
        if (period != null) {
            Expiration due = period.after(env.block());
            tokenIds.forEach(tokenId -> new Claims(env, sender).add(tokenId, due));
        }
        return Response.action("unstake")
                .with("from", sender)
                .with("claim_duration", period == null ? "None" : spelled(period))
                .sending(period == null ? giveBack(tokenIds) : List.of())
                .sending(StakingState.HOOKS.telling(
                        env, List.of(new StakeHook.NftStakeChangeHook.Unstake(sender, tokenIds))));
    }

    Response claim(ClaimType type) {
        List<String> tokenIds = new Claims(env, sender).take(type);
        if (tokenIds.isEmpty()) {
            throw StakingError.NOTHING_TO_CLAIM.refusal();
        }
        return Response.action("claim_nfts").with("from", sender).sending(giveBack(tokenIds));
    }

    /** As cw-utils prints it. */
    static String spelled(Span period) {
        return period instanceof Span.Height height
                ? "height: " + height.blocks()
                : "time: " + ((Span.Time) period).seconds();
    }

    private static String rescuedFor(Standing token, @Nullable String recipient) {
        return Optional.ofNullable(recipient)
                .or(() -> token.preparer().map(Address::toString))
                .orElseThrow(StakingError.NO_RECIPIENT::refusal);
    }

    /** All are looked up before any is judged, so an unknown token is the first fault wherever it is listed. */
    private List<Standing> standings(List<String> tokenIds) {
        return tokenIds.stream()
                .map(id -> new Standing(id, collection.owner(id), StakingState.PREPARERS.find(env, id)))
                .toList();
    }

    private boolean isPreparer(Standing token) {
        return token.preparer().equals(Optional.of(sender));
    }

    private void changePower(UnaryOperator<Uint64> change) {
        Weights power = new Weights(env);
        power.setOrRemove(sender, change.apply(power.of(sender, null).orElse(Uint64.ZERO)));
    }

    private List<CosmosMsg> giveBack(List<String> tokenIds) {
        return tokenIds.stream()
                .map(tokenId -> collection.release(tokenId, sender.toString()))
                .toList();
    }
}
