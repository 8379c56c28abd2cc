package org.caucus.wallet.signing;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.words.Amounts;
import org.jspecify.annotations.Nullable;

/**
 * A signed transaction, as it is recorded before it leaves.
 *
 * @param timeoutHeight the last block that can include it
 * @param pursuit what is needed to follow it; absent once nothing more can be learned
 */
public record SentTx(
        TxHash hash,
        String heading,
        Address signer,
        long sequence,
        Coin fee,
        Instant sentAt,
        long timeoutHeight,
        Fate fate,
        SentTx.@Nullable Pursuit pursuit) {

    /**
     * The search for a transaction.
     *
     * @param offeredAt the chain's height when it was last sent
     * @param absentThrough the last block that is known not to hold it
     */
    public record Pursuit(ByteString bytes, @Nullable JsonNode keepsake, long offeredAt, long absentThrough) {}

    /** The timeout height of a transaction that has none. */
    static final long NO_TIMEOUT = Long.MAX_VALUE;

    /** A confirmed one is not, though it keeps its pursuit until its keepsake has been taken. */
    public boolean isUnderWay() {
        return pursuit != null && !(fate instanceof Fate.Confirmed);
    }

    /** {@code submitted}, {@code confirmed}, {@code failed} or {@code unknown}. */
    public String state() {
        return Json.variantOf(fate);
    }

    /** Its fate in a sentence or two, with what it cost if it failed. */
    public String explanation(Amounts amounts) {
        if (fate instanceof Fate.Failed failed) {
            return ChainRefusal.shortfall(failed.original(), amounts).orElse(failed.explanation())
                    + (failed.feeSpent()
                            ? " Nothing was done, but the fee of " + amounts.format(fee) + " was spent."
                            : " No fee was spent.");
        }
        return fate.explanation();
    }

    /** Whether a look at the chain could still change its record. */
    boolean isOpen() {
        return pursuit != null || fate instanceof Fate.Unknown;
    }

    SentTx with(Fate next, @Nullable Pursuit goingOn) {
        return new SentTx(hash, heading, signer, sequence, fee, sentAt, timeoutHeight, next, goingOn);
    }

    SentTx ended(Fate last) {
        return with(last, null);
    }
}
