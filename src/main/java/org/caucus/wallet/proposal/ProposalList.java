package org.caucus.wallet.proposal;

import java.util.List;
import java.util.Locale;

/**
 * Some or all of an account's proposals.
 *
 * @param listings those that wait for the user first, then the newest
 * @param total how many the account has
 */
public record ProposalList(List<Listing> listings, long total) {

    /** How much of a long list to read. */
    public enum Extent {
        /** One page, which takes the same few questions however many there are. */
        NEWEST,
        /** That page, and every older one that can still run. */
        CURRENT,
        ALL
    }

    public ProposalList {
        listings = listings.stream().sorted(Listing.ORDER).toList();
    }

    public boolean isWhole() {
        return listings.size() >= total;
    }

    /** "32 of 1,000 proposals". */
    public String share() {
        return String.format(Locale.ROOT, "%,d of %,d proposals", listings.size(), total);
    }
}
