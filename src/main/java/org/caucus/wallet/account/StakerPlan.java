package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;
import org.caucus.wallet.words.StakingTerms;

/**
 * An account that is about to be created, and whose members will be the stakers of a collection.
 *
 * @param salt fixes its addresses
 */
public record StakerPlan(
        String name,
        Settings settings,
        String collection,
        Optional<Span> unstakingPeriod,
        Optional<ActiveThreshold> activeThreshold,
        String salt) {

    /** Why stakers cannot have these settings. */
    public static Optional<String> faultOf(Settings settings) {
        if (settings.threshold() instanceof Threshold.AbsoluteCount) {
            return Optional.of(
                    "The number of votes changes with every stake, so the threshold must be a share, such as 60%.");
        }
        if (settings.openProposalSubmission() || settings.openProposalDeposit() != null) {
            return Optional.of(StakerKit.ONLY_STAKERS_PROPOSE);
        }
        return settings.threshold()
                .fault(Uint64.ONE)
                .map(contractsWords -> Constitution.shareFault(settings.threshold()));
    }

    public List<Fact> membership() {
        return List.of(
                new Fact("Members", "Stakers of " + SafeText.line(collection) + ", with one vote for each NFT"),
                StakingTerms.period(unstakingPeriod),
                StakingTerms.threshold(activeThreshold));
    }

    /** Votes follow the stakes, and at first there are none. */
    public Note risk() {
        return ActiveThreshold.letsOneDecide(activeThreshold)
                ? Note.warning("The first to stake one NFT can pass any proposal alone, and so spend everything.")
                : Note.info(
                        "Whoever holds enough of what is staked decides alone. Check who has staked before you fund it.");
    }
}
