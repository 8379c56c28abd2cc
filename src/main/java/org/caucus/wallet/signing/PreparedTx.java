package org.caucus.wallet.signing;

import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;

/** A transaction that waits for its signer's consent. Only {@link Transactions} can make one, so none lacks a review. */
public final class PreparedTx<T> {

    private final Intent<T> intent;
    private final Review review;
    private final UnsignedTx unpriced;

    PreparedTx(Intent<T> intent, Review review, UnsignedTx unpriced) {
        this.intent = intent;
        this.review = review;
        this.unpriced = unpriced;
    }

    public Review review() {
        return review;
    }

    /** The same messages at another fee. */
    public PreparedTx<T> with(Gas gas) {
        return new PreparedTx<>(intent, review.with(gas), unpriced);
    }

    Intent<T> intent() {
        return intent;
    }

    /** The fee comes from the review, so it cannot differ from the one shown. */
    UnsignedTx transaction() {
        return unpriced.withFee(Coins.of(review.fee()), review.gasLimit());
    }
}
