package org.caucus.wallet.proposal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;

/**
 * A proposal in a list.
 *
 * @param awaitsMe whether it is open and one of the user's keys can still cast a first ballot
 */
public record Listing(Proposal proposal, boolean awaitsMe) {

    /** Those that wait for the user first, then the newest. */
    public static final Comparator<Listing> ORDER = Comparator.comparing(Listing::awaitsMe)
            .thenComparing(listing -> listing.proposal().id())
            .reversed();

    /** Whether each word of the search is in the title or the description, or is the id. */
    public boolean matches(String search) {
        String text = (proposal.title() + "\n" + proposal.description()).toLowerCase(Locale.ROOT);
        return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+", -1))
                .allMatch(word -> text.contains(word)
                        || word.replaceFirst("^#", "").equals(proposal.id().toString()));
    }
}
