package org.caucus.engine.builtin.nft;

import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Written;
import org.caucus.protocol.nft.ClaimType;
import org.caucus.protocol.nft.StakingQuery;
import org.jspecify.annotations.Nullable;

/** One holder's unstaked tokens, which the contract keeps until they are due. */
record Claims(Env env, Address holder) {

    private record LegacyClaim(String tokenId, Expiration releaseAt) {}

    @Written(Written.Form.AS_VALUE)
    private record LegacyClaims(List<LegacyClaim> claims) {}

    private static final Table<String, Expiration> CURRENT = new Table<>("nc", Key.TEXT, Expiration.class);

    /** No message adds to these: they come only with the state of an older contract. */
    private static final Table<Address, LegacyClaims> LEGACY =
            new Table<>("nft_claims", Key.ADDRESS, LegacyClaims.class);

    void add(String tokenId, Expiration due) {
        current().save(env, tokenId, due);
    }

    /** Deletes the claims, and gives their tokens. */
    List<String> take(ClaimType type) {
        if (type instanceof ClaimType.Legacy) {
            return takeLegacy();
        }
        List<String> tokenIds = type instanceof ClaimType.Specific specific
                ? specific.tokenIds()
                : current()
                        .after(env, null)
                        .filter(row -> isDue(row.value()))
                        .map(Table.Row::key)
                        .toList();
        tokenIds.forEach(this::takeOne);
        return tokenIds;
    }

    /** The legacy claims head every page. */
    List<StakingQuery.Claim> page(@Nullable String after, long limit) {
        return Stream.concat(
                        legacy().stream()
                                .map(claim -> new StakingQuery.Claim(claim.tokenId(), claim.releaseAt(), true)),
                        current()
                                .after(env, after)
                                .limit(limit)
                                .map(row -> new StakingQuery.Claim(row.key(), row.value(), false)))
                .toList();
    }

    private void takeOne(String tokenId) {
        Expiration due = current().find(env, tokenId).orElseThrow(() -> StakingError.NOT_FOUND.about(tokenId));
        if (!isDue(due)) {
            throw StakingError.NOT_READY.about(tokenId);
        }
        current().remove(env, tokenId);
    }

    private List<String> takeLegacy() {
        List<LegacyClaim> claims = legacy();
        LEGACY.save(
                env,
                holder,
                new LegacyClaims(claims.stream()
                        .filter(claim -> !isDue(claim.releaseAt()))
                        .toList()));
        return claims.stream()
                .filter(claim -> isDue(claim.releaseAt()))
                .map(LegacyClaim::tokenId)
                .toList();
    }

    private boolean isDue(Expiration due) {
        return due.hasPassed(env.block());
    }

    private List<LegacyClaim> legacy() {
        return LEGACY.find(env, holder).map(LegacyClaims::claims).orElse(List.of());
    }

    private Table<String, Expiration> current() {
        return CURRENT.under(Key.ADDRESS, holder);
    }
}
