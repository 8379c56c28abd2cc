package org.caucus.engine.builtin.nft;

import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QuerySupplyRequest;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;

/** The staking contract's dealings with x/onft. */
record NftCollection(Env env, String id) {

    static NftCollection of(Env env) {
        return new NftCollection(env, StakingState.CONFIG.load(env).onftCollectionId());
    }

    Address owner(String tokenId) {
        QueryONFTRequest request =
                QueryONFTRequest.newBuilder().setDenomId(id).setId(tokenId).build();
        return Address.parse(env.ask(OnftEndpoints.ONFT, request).getOnft().getOwner());
    }

    BigInteger supply() {
        QuerySupplyRequest request =
                QuerySupplyRequest.newBuilder().setDenomId(id).build();
        return new Uint64(env.ask(OnftEndpoints.SUPPLY, request).getAmount()).toBigInteger();
    }

    CosmosMsg release(String tokenId, String recipient) {
        return OnftMessages.transfer(id, tokenId, env.self(), recipient);
    }
}
