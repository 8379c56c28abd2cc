package org.caucus.engine.builtin.tba;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsResponse;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.tba.TokenInfo;
import org.jspecify.annotations.Nullable;

/** How both contracts ask about NFTs, and store and page them. */
final class Tokens {
    /** As cw-storage-plus joins two parts, so they sort by the collection's length, the collection and the id. */
    static final Key<TokenInfo> KEY =
            new Key<>(token -> StorageKeys.inMap(token.collection(), Bytes.utf8(token.id())), bytes -> {
                int end = Short.BYTES
                        + Short.toUnsignedInt(bytes.asReadOnlyByteBuffer().getShort());
                return new TokenInfo(
                        bytes.substring(Short.BYTES, end).toStringUtf8(),
                        bytes.substring(end).toStringUtf8());
            });

    private static final long USUAL_LIMIT = 100;

    private Tokens() {}

    /** Nobody holds an NFT that is burned or was never minted. */
    static boolean isHeldBy(Env env, TokenInfo token, Address holder) {
        QueryONFTRequest request = QueryONFTRequest.newBuilder()
                .setDenomId(token.collection())
                .setId(token.id())
                .build();
        try {
            return env.ask(OnftEndpoints.ONFT, request).getOnft().getOwner().equals(holder.toString());
        } catch (ContractError noSuchToken) {
            return false;
        }
    }

    static void requireHolder(Env env, TokenInfo token, Address holder) {
        if (!isHeldBy(env, token, holder)) {
            throw TbaError.NOT_HOLDER.refusal();
        }
    }

    /** What the contract itself holds in x/onft: of one collection, or of all if that is empty. */
    static Stream<TokenInfo> ownIn(Env env, String collection) {
        Function<ByteString, QueryOwnerONFTsResponse> page = key -> env.ask(
                OnftEndpoints.OWNER_ONFTS,
                QueryOwnerONFTsRequest.newBuilder()
                        .setDenomId(collection)
                        .setOwner(env.self().toString())
                        .setPagination(PageRequest.newBuilder().setKey(key))
                        .build());
        List<TokenInfo> tokens = new ArrayList<>();
        ByteString next = ByteString.EMPTY;
        do {
            QueryOwnerONFTsResponse answer = page.apply(next);
            answer.getOwner()
                    .getIdCollectionsList()
                    .forEach(held ->
                            held.getOnftIdsList().forEach(id -> tokens.add(new TokenInfo(held.getDenomId(), id))));
            next = answer.getPagination().getNextKey();
        } while (!next.isEmpty());
        return tokens.stream();
    }

    /** These lists have no largest page; a query's gas bounds them. */
    static <T> List<T> page(Stream<T> all, @Nullable Uint64 skip, @Nullable Uint64 limit) {
        return all.skip(count(skip, 0)).limit(count(limit, USUAL_LIMIT)).toList();
    }

    private static long count(@Nullable Uint64 given, long usual) {
        return given == null
                ? usual
                : Collections.min(List.of(given, Uint64.of(Integer.MAX_VALUE))).bits();
    }
}
