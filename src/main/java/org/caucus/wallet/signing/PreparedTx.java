package org.caucus.wallet.signing;

import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.UnsignedTx;

/** A transaction that waits for its signer's consent. Only {@link Transactions} can make one, so none lacks a review. */
public final class PreparedTx<T> {

    private final Review review;
    private final UnsignedTx transaction;
    private final Function<TxResult, T> onSuccess;

    PreparedTx(Review review, UnsignedTx transaction, Function<TxResult, T> onSuccess) {
        this.review = review;
        this.transaction = transaction;
        this.onSuccess = onSuccess;
    }

    public Review review() {
        return review;
    }

    UnsignedTx transaction() {
        return transaction;
    }

    T outcome(TxResult result) {
        return onSuccess.apply(result);
    }
}
