package org.caucus.wallet.signing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;

/** A transaction that waits for its signer's consent. Only {@link Transactions} can make one, so none lacks a review. */
public final class PreparedTx<T> {

    private final Intent<T> intent;
    private final Review review;
    private final UnsignedTx unpriced;
    private final Set<Risk.Code> accepted;

    PreparedTx(Intent<T> intent, Review review, UnsignedTx unpriced, Set<Risk.Code> accepted) {
        this.intent = intent;
        this.review = review;
        this.unpriced = unpriced;
        this.accepted = Set.copyOf(accepted);
    }

    public Review review() {
        return review;
    }

    /** The same messages at another fee. */
    public PreparedTx<T> with(Gas gas) {
        return new PreparedTx<>(intent, review.with(gas), unpriced, accepted);
    }

    /** The same, with notes that only its author can give, such as how a file was read. */
    public PreparedTx<T> noting(List<Note> notes) {
        return new PreparedTx<>(intent, review.noting(notes), unpriced, accepted);
    }

    /** The same, with these severe risks acknowledged by its signer. */
    public PreparedTx<T> accepting(Set<Risk.Code> risks) {
        return new PreparedTx<>(intent, review, unpriced, risks);
    }

    /** What must be handed back once it is confirmed. */
    public Optional<JsonNode> keepsake() {
        return intent.keepsake();
    }

    /** The fee comes from the review, so it cannot differ from the one shown. */
    public UnsignedTx transaction() {
        if (review.needsGasLimit()) {
            throw new Refusal("This node does not simulate transactions, so you must give a gas limit.");
        }
        return unpriced.withFee(Coins.of(review.fee()), review.gasLimit());
    }

    Intent<T> intent() {
        return intent;
    }

    Set<Risk.Code> accepted() {
        return accepted;
    }
}
