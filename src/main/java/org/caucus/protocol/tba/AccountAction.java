package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.feegrant.AllowedMsgAllowance;
import org.caucus.cosmos.proto.feegrant.BasicAllowance;
import org.caucus.cosmos.proto.feegrant.MsgGrantAllowance;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What an owner has a token-bound account do. The new account takes a list of them, and the old one each as a message. */
@Union
public sealed interface AccountAction {
    /** The account refuses wasm and protobuf messages. */
    record Execute(List<CosmosMsg> msgs) implements AccountAction {}

    record TransferToken(String collection, String tokenId, Address recipient) implements AccountAction {}

    record SendToken(String collection, String tokenId, Address contract, ByteString msg) implements AccountAction {}

    /** Any call of any contract, with the funds that the account was just sent. */
    record MintToken(Address minter, ByteString msg) implements AccountAction {}

    /** No ids stand for the whole collection. */
    record ForgetTokens(String collection, List<String> tokenIds) implements AccountAction {}

    record UpdateKnownTokens(
            String collection,
            @Nullable String startAfter,
            @Nullable Uint64 limit) implements AccountAction {}

    /** Pays the grantee's fees for calls of contracts; without an allowance, all of them. */
    record FeeGrant(Address grantee, @Nullable Allowance allowance) implements AccountAction {
        public CosmosMsg message(Address granter) {
            BasicAllowance.Builder terms = BasicAllowance.newBuilder();
            if (allowance != null) {
                allowance.spendLimit().forEach(coin -> terms.addSpendLimit(coin.toProto()));
                if (allowance.expiration() != null) {
                    terms.getExpirationBuilder()
                            .setSeconds(allowance.expiration().toInstant().getEpochSecond());
                }
            }
            MsgGrantAllowance grant = MsgGrantAllowance.newBuilder()
                    .setGranter(granter.toString())
                    .setGrantee(grantee.toString())
                    .setAllowance(Anys.pack(AllowedMsgAllowance.newBuilder()
                            .setAllowance(Anys.pack(terms.build()))
                            .addAllowedMessages(Anys.typeUrl(MsgExecuteContract.getDefaultInstance()))
                            .build()))
                    .build();
            return CosmosMsg.of(grant);
        }
    }

    record Freeze() implements AccountAction {}

    record Unfreeze() implements AccountAction {}

    record Allowance(@Nullable Timestamp expiration, List<Coin> spendLimit) {}
}
