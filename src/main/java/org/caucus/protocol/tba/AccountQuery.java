package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.smart.Permission;
import org.jspecify.annotations.Nullable;

/** What a token-bound account tells besides its signature checks. */
@Union
public sealed interface AccountQuery {
    record Status() implements AccountQuery, AnsweredBy<State> {}

    record Token() implements AccountQuery, AnsweredBy<TokenInfo> {}

    record Registry() implements AccountQuery, AnsweredBy<Address> {}

    record Ownership() implements AccountQuery, AnsweredBy<Owners> {}

    record CanExecute(String sender, CosmosMsg msg) implements AccountQuery, AnsweredBy<Permission> {}

    /** The NFTs that it has been told of, which need not be those that it holds. */
    record KnownTokens(@Nullable Uint64 skip, @Nullable Uint64 limit)
            implements AccountQuery, AnsweredBy<List<TokenInfo>> {}

    record Assets(@Nullable Uint64 skip, @Nullable Uint64 limit) implements AccountQuery, AnsweredBy<Held> {}

    record FullInfo(@Nullable Uint64 skip, @Nullable Uint64 limit) implements AccountQuery, AnsweredBy<Everything> {}

    record State(boolean frozen) {}

    record Owners(
            @Nullable Address owner,
            @Nullable Address pendingOwner,
            @Nullable Expiration pendingExpiry) {}

    record Held(List<Coin> balances, List<TokenInfo> tokens) {}

    record Everything(
            Owners ownership,
            @Nullable ByteString pubkey,
            TokenInfo tokenInfo,
            Address registry,
            List<Coin> balances,
            List<TokenInfo> tokens,
            State status) {}
}
