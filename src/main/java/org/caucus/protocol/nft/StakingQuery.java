package org.caucus.protocol.nft;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What a staking contract tells. Power is that at the start of a block, by default the current one. */
@Union
public sealed interface StakingQuery {

    record Config() implements StakingQuery, AnsweredBy<Terms> {}

    record Dao() implements StakingQuery, AnsweredBy<Address> {}

    record Info() implements StakingQuery, AnsweredBy<Build> {}

    record Hooks() implements StakingQuery, AnsweredBy<HookList> {}

    @Named("active_threshold")
    record ThresholdOfActivity() implements StakingQuery, AnsweredBy<Needed> {}

    record IsActive() implements StakingQuery, AnsweredBy<Activity> {}

    record VotingPowerAtHeight(Address address, @Nullable Uint64 height) implements StakingQuery, AnsweredBy<Power> {}

    record TotalPowerAtHeight(@Nullable Uint64 height) implements StakingQuery, AnsweredBy<Power> {}

    record StakedNfts(
            Address address,
            @Nullable String startAfter,
            @Nullable Uint64 limit) implements StakingQuery, AnsweredBy<TokenIds> {}

    /** Version 2.5 takes only the address. */
    record NftClaims(
            Address address,
            @OmittedIfNull @Nullable String startAfter,
            @OmittedIfNull @Nullable Uint64 limit) implements StakingQuery, AnsweredBy<Claims> {}

    record Terms(String onftCollectionId, @Nullable Span unstakingDuration) {}

    record Build(ContractVersion info) {}

    record HookList(List<Address> hooks) {}

    record Needed(@Nullable ActiveThreshold activeThreshold) {}

    record Activity(boolean active) {}

    record Power(BigInteger power, Uint64 height) {}

    @Written(Written.Form.AS_VALUE)
    record TokenIds(List<String> ids) {}

    record Claims(List<Claim> nftClaims) {}

    /** Version 2.5 leaves {@code legacy} out. */
    record Claim(
            String tokenId, Expiration releaseAt, @Nullable Boolean legacy) {}
}
