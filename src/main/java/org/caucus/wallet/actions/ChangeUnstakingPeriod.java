package org.caucus.wallet.actions;

import java.util.Optional;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.StakingTerms;

/** How long a staker waits for NFTs that are unstaked from now on. */
final class ChangeUnstakingPeriod extends StakingAmendment {

    private static final Input<Optional<Span>> PERIOD =
            Input.text("period", "Unstaking period", "Such as 7d, 1000blocks or none", StakingTerms::parsePeriod);

    ChangeUnstakingPeriod() {
        super("unstaking-period", "Change the unstaking period", PERIOD);
    }

    @Override
    StakingExecute order(Form form, StakingContract today) {
        return new StakingExecute.UpdateConfig(form.get(PERIOD).orElse(null));
    }

    @Override
    Note today(StakingContract contract, Context context) {
        return Note.info(
                "Today: " + contract.unstakingPeriod().map(Durations::describe).orElse(StakingTerms.NONE)
                        + ". NFTs that are being unstaked keep their time.");
    }
}
