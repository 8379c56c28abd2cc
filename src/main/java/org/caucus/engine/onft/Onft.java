package org.caucus.engine.onft;

import java.time.Instant;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgBurnONFTResponse;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgCreateDenomResponse;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgMintONFTResponse;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFTResponse;
import org.caucus.cosmos.proto.onft.ONFT;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.distribution.Distribution;

/** The module's messages. It calls a collection a denom. */
public final class Onft implements ChainModule {

    public static final String NAME = "onft";

    private static final long CREATION_FEE_TOKENS = 100;

    private final Distribution distribution;

    public Onft(Distribution distribution) {
        this.distribution = distribution;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgCreateDenom.parser(), MsgCreateDenom::getSender, this::create);
        router.onMessage(MsgMintONFT.parser(), MsgMintONFT::getSender, Onft::mint);
        router.onMessage(MsgTransferONFT.parser(), MsgTransferONFT::getSender, Onft::transfer);
        router.onMessage(MsgBurnONFT.parser(), MsgBurnONFT::getSender, Onft::burn);
        OnftQueries.register(router);
    }

    static Coin creationFee(Context context) {
        return context.chain().wholeTokens(CREATION_FEE_TOKENS);
    }

    private MsgCreateDenomResponse create(Context context, MsgCreateDenom message) {
        FieldRules.check(context.chain(), message);
        Address creator = context.chain().address("sender", message.getSender());
        if (NftLedger.findDenom(context, message.getId()).isPresent()) {
            throw new Failure(ErrorCode.COLLECTION_EXISTS, "denom id already exists " + message.getId());
        }
        distribution.fundPool(context, creator, Coins.of(exactFee(context, message)));
        NftLedger.saveDenom(
                context,
                Denom.newBuilder()
                        .setId(message.getId())
                        .setSymbol(message.getSymbol())
                        .setName(message.getName())
                        .setSchema(message.getSchema())
                        .setCreator(creator.toString())
                        .setDescription(message.getDescription())
                        .setPreviewUri(message.getPreviewUri())
                        .setUri(message.getUri())
                        .setUriHash(message.getUriHash())
                        .setData(message.getData())
                        .addAllRoyaltyReceivers(message.getRoyaltyReceiversList())
                        .setUpdatableData(message.getUpdatableData())
                        .build());
        context.emit(Event.of("create_onft_denom")
                .with("denom-id", message.getId())
                .with("symbol", message.getSymbol())
                .with("name", message.getName())
                .with("creator", creator));
        return MsgCreateDenomResponse.getDefaultInstance();
    }

    private static Coin exactFee(Context context, MsgCreateDenom message) {
        Coin due = creationFee(context);
        if (!message.getCreationFee().getDenom().equals(due.denom())) {
            throw new Failure(ErrorCode.CREATION_FEE_DENOM, "the creation fee is " + due);
        }
        Coin offered = Failure.as(ErrorCode.INVALID_COINS, () -> Coin.fromProto(message.getCreationFee()));
        int excess = offered.amount().compareTo(due.amount());
        if (excess != 0) {
            throw new Failure(
                    excess < 0 ? ErrorCode.CREATION_FEE_TOO_LOW : ErrorCode.CREATION_FEE_TOO_HIGH,
                    "the creation fee is " + due + ", not " + offered);
        }
        return due;
    }

    private static MsgMintONFTResponse mint(Context context, MsgMintONFT message) {
        Address sender = context.chain().address("sender", message.getSender());
        Address recipient = context.chain().address("recipient", message.getRecipient());
        FieldRules.check(message);
        String denom = message.getDenomId();
        if (!NftLedger.findDenom(context, denom).map(Denom::getCreator).equals(Optional.of(sender.toString()))) {
            throw new Failure(ErrorCode.UNAUTHORIZED, sender + " is not allowed to mint nft under denom " + denom);
        }
        if (NftLedger.find(context, denom, message.getId()).isPresent()) {
            throw new Failure(
                    ErrorCode.NFT_EXISTS, "ONFT " + message.getId() + " already exists in collection " + denom);
        }
        Instant now = context.block().time();
        NftLedger.add(
                context,
                denom,
                ONFT.newBuilder()
                        .setId(message.getId())
                        .setMetadata(message.getMetadata())
                        .setData(message.getData())
                        .setOwner(recipient.toString())
                        .setTransferable(message.getTransferable())
                        .setExtensible(message.getExtensible())
                        .setCreatedAt(ProtobufTime.of(now))
                        .setNsfw(message.getNsfw())
                        .setRoyaltyShare(SdkDecimal.write(SdkDecimal.read(message.getRoyaltyShare())))
                        .build());
        context.emit(event("mint_onft", message.getId(), denom)
                .with("media-uri", message.getMetadata().getMediaUri())
                .with("owner", recipient));
        return MsgMintONFTResponse.getDefaultInstance();
    }

    private static MsgTransferONFTResponse transfer(Context context, MsgTransferONFT message) {
        Address sender = context.chain().address("sender", message.getSender());
        Address recipient = context.chain().address("recipient", message.getRecipient());
        ONFT token = owned(context, message.getDenomId(), message.getId(), sender);
        if (!token.getTransferable()) {
            throw new Failure(ErrorCode.NFT_NOT_TRANSFERABLE, token.getId());
        }
        NftLedger.move(context, message.getDenomId(), token, recipient);
        context.emit(event("transfer_onft", token.getId(), message.getDenomId())
                .with("sender", sender)
                .with("recipient", recipient));
        return MsgTransferONFTResponse.getDefaultInstance();
    }

    private static MsgBurnONFTResponse burn(Context context, MsgBurnONFT message) {
        Address sender = context.chain().address("sender", message.getSender());
        NftLedger.remove(context, message.getDenomId(), owned(context, message.getDenomId(), message.getId(), sender));
        context.emit(event("burn_onft", message.getId(), message.getDenomId()).with("owner", sender));
        return MsgBurnONFTResponse.getDefaultInstance();
    }

    private static ONFT owned(Context context, String denom, String id, Address sender) {
        FieldRules.checkTokenId(id);
        NftLedger.denom(context, denom);
        ONFT token = NftLedger.find(context, denom, id)
                .orElseThrow(
                        () -> new Failure(ErrorCode.INVALID_NFT, "ONFT " + id + " not found in collection " + denom));
        if (!token.getOwner().equals(sender.toString())) {
            throw new Failure(ErrorCode.NOT_NFT_OWNER, sender + " does not own " + id);
        }
        return token;
    }

    private static Event event(String type, String id, String denom) {
        return Event.of(type).with("nft-id", id).with("denom-id", denom);
    }
}
