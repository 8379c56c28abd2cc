package org.caucus.protocol.nft;

import com.google.protobuf.Message;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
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
        return packed(MsgCreateDenom.newBuilder()
                .setId(id)
                .setSymbol(symbol)
                .setName(name)
                .setSender(creator.toString())
                .setCreationFee(fee.toProto())
                .build());
    }

    /** It can be transferred, since it could not be staked otherwise, and bears no royalty. */
    public static CosmosMsg mint(String collection, String id, Metadata metadata, Address creator, Address recipient) {
        return packed(MsgMintONFT.newBuilder()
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
        return packed(MsgTransferONFT.newBuilder()
                .setId(id)
                .setDenomId(collection)
                .setSender(owner.toString())
                .setRecipient(recipient)
                .build());
    }

    public static CosmosMsg burn(String collection, String id, Address owner) {
        return packed(MsgBurnONFT.newBuilder()
                .setId(id)
                .setDenomId(collection)
                .setSender(owner.toString())
                .build());
    }

    private static CosmosMsg packed(Message message) {
        return new CosmosMsg.Stargate(Anys.typeUrl(message), message.toByteString());
    }
}
