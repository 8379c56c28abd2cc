package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.problem.Refusal;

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
        if (ContractKind.STAKING.isAt(form.context().node(), recipient)) {
            throw new Refusal(
                    "NFTs that are only sent to a staking contract are not staked, and are stuck there. Choose Stake NFTs.");
        }
        return form.get(TOKENS).stream()
                .map(id -> OnftMessages.transfer(
                        form.get(COLLECTION), id, form.context().sender(), recipient))
                .toList();
    }
}
