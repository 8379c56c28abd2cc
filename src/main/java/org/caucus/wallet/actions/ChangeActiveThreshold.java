package org.caucus.wallet.actions;

import java.util.Optional;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.StakingTerms;

/** How many NFTs must be staked for the account to take proposals. */
final class ChangeActiveThreshold extends StakingAmendment {

    private static final Input<Optional<ActiveThreshold>> THRESHOLD = Input.text(
            "threshold",
            "Least that must be staked",
            "NFTs such as 10, a share such as 25%, or none",
            StakingTerms::parseThreshold);

    ChangeActiveThreshold() {
        super("active-threshold", "Change the active threshold", THRESHOLD);
    }

    @Override
    StakingExecute order(Form form, StakingContract today) {
        return new StakingExecute.UpdateActiveThreshold(form.get(THRESHOLD).orElse(null));
    }

    @Override
    Note today(StakingContract contract, Context context) {
        return Note.info("Today %s of %s are staked, and it takes %s."
                .formatted(contract.staked(), Phrases.count(contract.supply(), "NFT"), contract.needed()));
    }
}
