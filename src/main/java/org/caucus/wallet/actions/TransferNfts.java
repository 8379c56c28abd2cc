package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;

/** Giving away NFTs that the account holds. */
final class TransferNfts extends NftKind {

    TransferNfts() {
        super("transfer-nfts", "Transfer NFTs", COLLECTION, TOKENS, RECIPIENT);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return ownCollection(context);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Address recipient = form.get(RECIPIENT);
        return form.get(TOKENS).stream()
                .map(id -> OnftMessages.transfer(
                        form.get(COLLECTION), id, form.context().sender(), recipient))
                .toList();
    }
}
