package org.caucus.ui.newaccount;

import java.util.Optional;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.vote.Settings;
import org.caucus.ui.mvvm.Field;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.words.StakingTerms;

/** The terms on which the stakers of a collection become members. */
final class StakersViewModel {

    final Field<String> collection = Field.required("Enter the collection's id.");
    final Field<Optional<Span>> period = new Field<>("7 days", StakingTerms::parsePeriod);
    final Field<Optional<ActiveThreshold>> threshold = new Field<>("50%", StakingTerms::parseThreshold);

    boolean validate() {
        return Field.allValid(collection, period, threshold);
    }

    /** The plan of a valid form. */
    StakerPlan plan(String name, Settings settings, String salt) {
        return new StakerPlan(name, settings, collection.get().strip(), period.get(), threshold.get(), salt);
    }
}
