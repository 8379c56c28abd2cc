package org.caucus.wallet.actions;

import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.tba.BoundOrders;
import org.caucus.wallet.tba.BoundStep;

/** Giving away an NFT that lies in the account of another. */
public final class GiveBoundNft extends BoundKind {
    private static final Input<String> HELD_COLLECTION =
            name("held-collection", "Collection of the NFT to give", "Its id, or a cw721's address");
    private static final Input<String> HELD = name("held-nft", "NFT to give", "The id of an NFT in the account");

    public GiveBoundNft() {
        super(BoundStep.SPEND, "tba-give", "Give from an NFT's account", HELD_COLLECTION, HELD, RECIPIENT);
    }

    public Composition proposal(TokenInfo token, TokenInfo held, Address recipient) {
        return proposal(
                token,
                Map.of(
                        HELD_COLLECTION.name(),
                        held.collection(),
                        HELD.name(),
                        held.id(),
                        RECIPIENT.name(),
                        recipient.toString()));
    }

    @Override
    CosmosMsg message(BoundOrders orders, Form form) {
        return orders.give(new TokenInfo(form.get(HELD_COLLECTION), form.get(HELD)), form.get(RECIPIENT));
    }
}
