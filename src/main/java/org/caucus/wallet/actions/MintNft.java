package org.caucus.wallet.actions;

import java.util.List;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.nft.NftText;
import org.caucus.wallet.review.Note;

/** A new NFT in a collection that the account has created. */
final class MintNft extends NftKind {

    private static final Input<String> ID = Input.text("id", "Id of the NFT", "Letters and digits", NftText::tokenId);
    private static final Input<String> NAME = Input.text("name", "Name (optional)", "", NftText::bounded);
    private static final Input<String> PICTURE = Input.text(
                    "picture", "Address of its picture", "Such as ipfs://…", NftText::bounded)
            .required("The chain needs one.");

    MintNft() {
        super("mint-nft", "Mint an NFT", COLLECTION, ID, NAME, PICTURE, RECIPIENT);
    }

    /** The collection is not looked up, as an earlier action may create it. The review's trial tells. */
    @Override
    protected List<CosmosMsg> messages(Form form) {
        Metadata about = Metadata.newBuilder()
                .setName(form.get(NAME))
                .setMediaUri(form.get(PICTURE))
                .build();
        return List.of(OnftMessages.mint(
                form.get(COLLECTION), form.get(ID), about, form.context().sender(), form.get(RECIPIENT)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return List.of(Note.info("Only a collection's creator can mint in it."));
    }
}
