package org.caucus.wallet.offline;

import java.util.Optional;
import java.util.OptionalLong;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/**
 * Where a signed transaction stands.
 *
 * @param explanation the cause and the way forward, safe to show
 * @param original the chain's own words, or empty
 * @param proposalId of the proposal that it made or acted on, once it is confirmed
 */
public record Verdict(
        SignedTransaction signed,
        String heading,
        Verdict.State state,
        String explanation,
        String original,
        OptionalLong height,
        Optional<Uint64> proposalId) {

    public enum State {
        READY,
        /** An earlier sequence of its key must be sent first. */
        EARLY,
        /** It is an abstract account's, and more of its keys must sign. */
        PARTIAL,
        CONFIRMED,
        /** It has been sent, and its end is not known yet. */
        PENDING,
        FAILED,
        INVALID,
        OTHER_CHAIN,
        /** It answers another request than the one that this home exported for its sequence. */
        UNEXPECTED,
        STALE,
        /** Another transaction with the same messages has used its sequence, and succeeded. */
        SUPERSEDED,
        PROPOSAL_DIFFERS,
        EXPIRED,
        WOULD_FAIL;

        /** Or else kept, until it can be. */
        public boolean canBeSent() {
            return this == READY || this == EARLY || this == PARTIAL;
        }

        /** Whether a fresh request for the same messages is the way forward. */
        public boolean canBeRenewed() {
            return this == STALE || this == PROPOSAL_DIFFERS || this == FAILED;
        }
    }

    public Verdict {
        explanation = SafeText.line(explanation);
        original = SafeText.block(original);
    }

    /** Whether it is the verdict on that file, or on the transaction of which the file is a part. */
    public boolean isAbout(SignedTransaction file) {
        return signed.equals(file) || (state != State.INVALID && signed.addsUpWith(file));
    }

    Verdict adding(String sentence) {
        return new Verdict(signed, heading, state, explanation + " " + sentence, original, height, proposalId);
    }

    static Verdict of(SignedTransaction signed, String heading, State state, String explanation) {
        return new Verdict(signed, heading, state, explanation, "", OptionalLong.empty(), Optional.empty());
    }

    static Verdict of(SignedTransaction signed, String heading, State state, String lead, Refusal cause) {
        return new Verdict(
                signed,
                heading,
                state,
                lead + cause.getMessage(),
                cause.original(),
                OptionalLong.empty(),
                Optional.empty());
    }
}
