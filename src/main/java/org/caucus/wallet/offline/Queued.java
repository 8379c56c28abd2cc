package org.caucus.wallet.offline;

import org.caucus.wallet.review.Labels;

/**
 * A request that is under way, as the chain stands now.
 *
 * @param ready its signed transaction is kept here, and has the key's next sequence
 */
public record Queued(Outstanding request, boolean ready) {

    public String state() {
        return ready ? "Signed, and ready to send" : request.state();
    }

    /** The same, naming those who have signed for an abstract account. */
    public String state(Labels labels) {
        return request.signatories().map(who -> who.describe(labels::brief)).orElseGet(this::state);
    }
}
