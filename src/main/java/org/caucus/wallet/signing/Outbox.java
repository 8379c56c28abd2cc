package org.caucus.wallet.signing;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Sleeper;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.keys.disk.DiskException;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Sends signed transactions and follows them, keeping the journal true at every step. */
public final class Outbox {

    /**
     * A signed transaction that is about to leave.
     *
     * @param content what its bytes say
     */
    public record Parcel(
            String heading,
            Address signer,
            UnsignedTx content,
            Coin fee,
            Optional<JsonNode> keepsake,
            ByteString signed) {}

    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(2);

    private final Journal journal;
    private final Tracker tracker;
    private final BiConsumer<JsonNode, TxResult> keeper;
    private final Clock clock;
    private final Sleeper sleeper;

    /**
     * Makes the outbox of one network.
     *
     * @param keeper is handed the keepsake of each transaction that is confirmed, possibly more than once
     */
    public Outbox(Chain chain, Journal journal, BiConsumer<JsonNode, TxResult> keeper, Clock clock, Sleeper sleeper) {
        this.journal = journal;
        this.tracker = new Tracker(chain);
        this.keeper = keeper;
        this.clock = clock;
        this.sleeper = sleeper;
    }

    /** What is recorded, newest first, without asking the chain. */
    public List<SentTx> recorded() {
        return journal.all();
    }

    /** Looks up every transaction that is under way or unknown, and gives those that have just come to an end. */
    public List<SentTx> settle() {
        return settle(sent -> true);
    }

    /** An end is news only once, so the caller must pass on all that it gets, and a failed look must not swallow any. */
    List<SentTx> settle(Predicate<SentTx> wanted) {
        List<SentTx> ended = new ArrayList<>();
        for (SentTx before :
                journal.all().stream().filter(wanted.and(SentTx::isOpen)).toList()) {
            try {
                SentTx after = noted(before, look(before).sent());
                if (!after.isUnderWay() && (before.isUnderWay() || !after.fate().equals(before.fate()))) {
                    ended.add(after);
                }
            } catch (ChainException | Refusal away) {
                if (ended.isEmpty() && before.isUnderWay()) {
                    throw away;
                }
            }
        }
        return ended;
    }

    /** Records the transaction, and only then lets it leave. */
    public SentTx send(Parcel parcel, long height) {
        long timeout = parcel.content().timeoutHeight();
        SentTx sent = new SentTx(
                TxHash.of(parcel.signed()),
                parcel.heading(),
                parcel.signer(),
                parcel.content().sequence(),
                parcel.fee(),
                clock.instant(),
                timeout > 0 ? timeout : SentTx.NO_TIMEOUT,
                Tracker.LEAVING,
                new SentTx.Pursuit(parcel.signed(), parcel.keepsake().orElse(null), height, height));
        journal.record(sent);
        SentTx offered = tracker.offer(sent, parcel.signed());
        try {
            return noted(sent, offered);
        } catch (DiskException unrecorded) {
            if (offered.isUnderWay()) {
                return offered;
            }
            throw new Refusal(
                    "Transaction %s was turned away, but that could not be recorded, so Caucus may offer it again. Do not make it again before it has ended among your transactions. %s"
                            .formatted(sent.hash(), Problem.of(unrecorded).message()));
        }
    }

    /** Looks until the transaction has ended or a minute has passed. A node that is away meanwhile is waited for. */
    Tracker.Finding await(SentTx sent) {
        Tracker.Finding finding = new Tracker.Finding(sent, Optional.empty());
        Instant deadline = clock.instant().plus(PATIENCE);
        Duration waited = Duration.ZERO;
        Duration pause = FIRST_PAUSE;
        try {
            while (true) {
                finding = lookIfReachable(finding);
                if (!finding.sent().isUnderWay()
                        || waited.compareTo(PATIENCE) >= 0
                        || clock.instant().isAfter(deadline)) {
                    return finding;
                }
                sleeper.sleep(pause);
                waited = waited.plus(pause);
                pause = Collections.min(List.of(pause.multipliedBy(2), LONGEST_PAUSE));
            }
        } catch (InterruptedException stoppedWaiting) {
            Thread.currentThread().interrupt();
            return finding;
        }
    }

    private Tracker.Finding lookIfReachable(Tracker.Finding last) {
        try {
            return notedIfPossible(last.sent(), look(last.sent()));
        } catch (ChainException | Refusal away) {
            return last;
        }
    }

    private Tracker.Finding look(SentTx sent) {
        Tracker.Finding finding = tracker.look(sent);
        SentTx after = finding.sent();
        // Before the journal forgets it, so that a crash between the two loses nothing.
        if (after.fate() instanceof Fate.Confirmed && !handOver(sent.pursuit(), finding.result())) {
            after = after.with(after.fate(), sent.pursuit());
        }
        return new Tracker.Finding(after, finding.result());
    }

    /** A disk that has filled up since the transaction left must not make a payment look as if it had failed. */
    private Tracker.Finding notedIfPossible(SentTx before, Tracker.Finding finding) {
        try {
            noted(before, finding.sent());
        } catch (DiskException unrecorded) {
            // The journal still has it as under way, so a later look finds the same and records it.
        }
        return finding;
    }

    /** False if it must be tried again. The transaction has succeeded all the same, and is recorded so. */
    private boolean handOver(SentTx.@Nullable Pursuit pursuit, Optional<TxResult> result) {
        if (pursuit == null || pursuit.keepsake() == null) {
            return true;
        }
        JsonNode keepsake = pursuit.keepsake();
        return result.filter(found -> handOver(keepsake, found)).isPresent();
    }

    /** Hands over the keepsake of a confirmed transaction, wherever it was sent from. False if it was not taken. */
    public boolean handOver(JsonNode keepsake, TxResult result) {
        try {
            keeper.accept(keepsake, result);
            return true;
        } catch (Refusal | DiskException | BadValueException notKept) {
            return false;
        }
    }

    private SentTx noted(SentTx before, SentTx after) {
        if (!after.equals(before)) {
            journal.update(after);
        }
        return after;
    }
}
