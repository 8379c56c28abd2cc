package org.caucus.protocol.nft;

import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.protocol.cw.CosmosMsg;

/** The NFT module's messages, in the form in which a contract or a key sends them. */
public final class OnftMessages {

    private OnftMessages() {}

    public static CosmosMsg createCollection(String id, String symbol, String name, Address creator, Coin fee) {
        return CosmosMsg.of(MsgCreateDenom.newBuilder()
                .setId(id)
                .setSymbol(symbol)
                .setName(name)
                .setSender(creator.toString())
                .setCreationFee(fee.toProto())
                .build());
    }

    /** It can be transferred, since it could not be staked otherwise, and bears no royalty. */
    public static CosmosMsg mint(String collection, String id, Metadata metadata, Address creator, Address recipient) {
        return CosmosMsg.of(MsgMintONFT.newBuilder()
                .setId(id)
                .setDenomId(collection)
                .setMetadata(metadata)
                .setTransferable(true)
                .setRoyaltyShare("0")
                .setSender(creator.toString())
                .setRecipient(recipient.toString())
                .build());
    }

    public static CosmosMsg transfer(String collection, String id, Address owner, Address recipient) {
        return transfer(collection, id, owner, recipient.toString());
    }

    /** For a recipient whom only the module will check. */
    public static CosmosMsg transfer(String collection, String id, Address owner, String recipient) {
        return CosmosMsg.of(MsgTransferONFT.newBuilder()
                .setId(id)
                .setDenomId(collection)
                .setSender(owner.toString())
                .setRecipient(recipient)
                .build());
    }

    public static CosmosMsg burn(String collection, String id, Address owner) {
        return CosmosMsg.of(MsgBurnONFT.newBuilder()
                .setId(id)
                .setDenomId(collection)
                .setSender(owner.toString())
                .build());
    }
}
