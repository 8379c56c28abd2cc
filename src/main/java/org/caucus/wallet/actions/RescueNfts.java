package org.caucus.wallet.actions;

import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;

/** Giving back NFTs that were sent to the staking contract without being staked. */
final class RescueNfts extends StakingAmendment {

    RescueNfts() {
        super("rescue-nfts", "Rescue stray NFTs", TOKENS, RECIPIENT);
    }

    @Override
    StakingExecute order(Form form, StakingContract today) {
        // The contract would pass over such a token in silence.
        for (String id : form.get(TOKENS)) {
            if (!Onfts.token(form.context().node(), today.collection(), id)
                    .getOwner()
                    .equals(today.address().toString())) {
                throw new Refusal("The staking contract does not hold the NFT \"" + id + "\".");
            }
        }
        return new StakingExecute.CancelStake(
                form.get(TOKENS), form.get(RECIPIENT).toString());
    }

    @Override
    Note today(StakingContract contract, Context context) {
        return Note.info("The contract also hands over an NFT that is staked. The review says if one is.");
    }
}
