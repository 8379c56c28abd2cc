package org.caucus.wallet.compose;

import java.time.Instant;
import org.caucus.cosmos.Address;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * A composition that is kept until it is proposed or deleted.
 *
 * @param account the address of the account that it is for
 */
public record SavedDraft(String id, Address account, Instant savedAt, Composition composition) {

    /** Its title, safe to show. */
    public String name() {
        return composition.title().isBlank() ? "Untitled" : Phrases.clipped(SafeText.line(composition.title()));
    }
}
