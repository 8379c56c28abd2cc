package org.caucus.wallet.signing;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.SafeText;

/**
 * Finds out what became of a transaction: from the node's index, or else from the signer's sequence and the blocks. It
 * may send the same bytes again, which a chain runs at most once. It has no key, and so cannot sign.
 */
final class Tracker {

    /**
     * What one look found.
     *
     * @param result present if it found the transaction in a block
     */
    record Finding(SentTx sent, Optional<TxResult> result) {}

    /** The fate from the recording until the first node has answered. */
    static final Fate LEAVING = new Fate.Unknown("It is signed, and may or may not have been sent.");

    /** A node that is restarted forgets the transactions that it had accepted. */
    private static final int OFFER_AGAIN_AFTER_BLOCKS = 20;

    private static final int BLOCKS_PER_LOOK = 50;

    /** A node indexes a block only after it has run it. */
    private static final int INDEX_DELAY_BLOCKS = 5;

    /** What a node says of history that it will never have. Any other refusal may pass. */
    private static final Pattern GONE = Pattern.compile(
            "is not available, lowest height|not persisting|could not find results for height|Method not found");

    /** Checked before a transaction's messages run. A copy that fails on one has used neither its fee nor its sequence. */
    private static final Set<ErrorCode> AT_THE_DOOR = Set.of(
            ErrorCode.WRONG_SEQUENCE,
            ErrorCode.TIMEOUT_HEIGHT,
            ErrorCode.INSUFFICIENT_FEE,
            ErrorCode.INSUFFICIENT_FUNDS);

    private final Chain chain;
    private final Node node;

    Tracker(Chain chain) {
        this.chain = chain;
        this.node = new Node(chain);
    }

    /** The first sending. Only here can a refusal be final: later it may mean that the first copy got in. */
    SentTx offer(SentTx sent, ByteString bytes) {
        try {
            Outcome admission = chain.broadcast(bytes);
            if (admission.is(ErrorCode.WRONG_SEQUENCE)) {
                // A gateway may have sent it twice, and passed on only the second answer.
                return sent.with(
                        new Fate.Unknown(
                                "The node expects another sequence of this key, possibly because it has this transaction already."),
                        sent.pursuit());
            }
            return admission.isOk()
                    ? sent.with(new Fate.Submitted(), sent.pursuit())
                    : sent.ended(failure(admission, false));
        } catch (ChainException e) {
            if (e.reason() == ChainException.Reason.LOCAL) {
                // It never left this computer, and a sandbox stores all of a transaction or nothing.
                return sent.ended(new Fate.Failed(Problem.of(e).message(), "", false));
            }
            return sent.with(
                    new Fate.Unknown(Problem.of(e).message() + " It may or may not have arrived."), sent.pursuit());
        }
    }

    Finding look(SentTx sent) {
        Optional<TxResult> indexed = Optional.empty();
        boolean hasIndex = true;
        try {
            indexed = chain.transaction(sent.hash()).filter(Tracker::hasRun);
        } catch (ChainException e) {
            if (e.reason() != ChainException.Reason.NOT_INDEXED && e.reason() != ChainException.Reason.DECLINED) {
                throw e;
            }
            hasIndex = e.reason() != ChainException.Reason.NOT_INDEXED;
        }
        if (indexed.isPresent()) {
            return included(sent, indexed.get());
        }
        SentTx.Pursuit pursuit = sent.pursuit();
        if (pursuit == null) {
            return without(sent);
        }
        Finding finding = fromSequence(sent, pursuit, hasIndex);
        return sent.isUnderWay() || finding.result().isPresent() ? finding : without(sent);
    }

    private Finding fromSequence(SentTx sent, SentTx.Pursuit pursuit, boolean hasIndex) {
        Optional<AccountNumbers> account = node.account(sent.signer());
        if (account.isEmpty()) {
            return without(sent);
        }
        long height = account.get().height();
        if (account.get().sequence() > sent.sequence()) {
            return searchBlocks(sent, pursuit, height, hasIndex);
        }
        if (height >= sent.timeoutHeight()) {
            return without(
                    sent.ended(new Fate.Failed("It did not get into a block in time, and now never can.", "", false)));
        }
        return without(sent.isUnderWay() ? keepWaiting(sent, pursuit, height) : sent);
    }

    private SentTx keepWaiting(SentTx sent, SentTx.Pursuit pursuit, long height) {
        // Its sender may still be waiting for the first answer, and will take a refusal as final.
        boolean unanswered = sent.fate() instanceof Fate.Unknown && !sent.fate().equals(LEAVING);
        boolean due = unanswered || height - pursuit.offeredAt() >= OFFER_AGAIN_AFTER_BLOCKS;
        Optional<Outcome> answer = due ? offerAgain(pursuit.bytes()) : Optional.empty();
        boolean unpaid = answer.filter(
                        outcome -> outcome.is(ErrorCode.INSUFFICIENT_FEE) || outcome.is(ErrorCode.INSUFFICIENT_FUNDS))
                .isPresent();
        if (unpaid && sent.timeoutHeight() == SentTx.NO_TIMEOUT) {
            // Nothing else would ever end it, and it would hold up its key for good.
            return sent.ended(
                    new Fate.Unknown(
                            "The node no longer takes it for its fee. Another node still could, until the key sends something else."));
        }
        Fate fate = answer.filter(Outcome::isOk).isPresent() ? new Fate.Submitted() : sent.fate();
        return sent.with(
                fate,
                new SentTx.Pursuit(
                        pursuit.bytes(),
                        pursuit.keepsake(),
                        due ? height : pursuit.offeredAt(),
                        Math.max(height, pursuit.absentThrough())));
    }

    private Optional<Outcome> offerAgain(ByteString bytes) {
        try {
            return Optional.of(chain.broadcast(bytes));
        } catch (ChainException noAnswer) {
            return Optional.empty();
        }
    }

    /** The sequence had been used at the height: by this transaction, if a block up to there holds it. */
    private Finding searchBlocks(SentTx sent, SentTx.Pursuit pursuit, long height, boolean hasIndex) {
        // A height that is missing, or that the search has passed, sets no bound to it.
        long last = height > pursuit.absentThrough() ? Math.min(height, sent.timeoutHeight()) : sent.timeoutHeight();
        long searched = pursuit.absentThrough();
        try {
            while (searched < Math.min(last, pursuit.absentThrough() + BLOCKS_PER_LOOK)) {
                Optional<Block> block = chain.block(searched + 1);
                if (block.isEmpty()) {
                    break;
                }
                Optional<TxResult> result = resultIn(block.get(), pursuit.bytes());
                if (result.isPresent()) {
                    return included(sent, result.get());
                }
                searched++;
            }
        } catch (ChainException e) {
            if (e.reason() != ChainException.Reason.DECLINED
                    || !GONE.matcher(e.original()).find()) {
                throw e;
            }
            if (!hasIndex || height - searched > INDEX_DELAY_BLOCKS) {
                return without(
                        sent.ended(
                                new Fate.Unknown(
                                        "The key's sequence has been used, but the node does not keep the block that would say how. Check the account before you send this again.")));
            }
        }
        if (searched >= last) {
            return without(sent.ended(new Fate.Failed("Another transaction of this key took its place.", "", false)));
        }
        return without(sent.with(
                sent.fate(), new SentTx.Pursuit(pursuit.bytes(), pursuit.keepsake(), pursuit.offeredAt(), searched)));
    }

    private Optional<TxResult> resultIn(Block block, ByteString bytes) {
        if (!block.transactions().contains(bytes)) {
            return Optional.empty();
        }
        return chain.results(block).stream()
                .filter(result -> result.transaction().equals(bytes) && hasRun(result))
                .findFirst();
    }

    /** A copy that was turned away decides nothing: another may have run before it, or may yet run. */
    private static boolean hasRun(TxResult result) {
        Outcome outcome = result.outcome();
        return outcome.log().contains("message index") || AT_THE_DOOR.stream().noneMatch(outcome::is);
    }

    private static Finding included(SentTx sent, TxResult result) {
        Fate fate = result.outcome().isOk() ? Fate.Confirmed.by(result) : failure(result.outcome(), true);
        return new Finding(sent.ended(fate), Optional.of(result));
    }

    private static Fate failure(Outcome outcome, boolean feeSpent) {
        return new Fate.Failed(SafeText.line(ChainRefusal.explain(outcome)), outcome.log(), feeSpent);
    }

    private static Finding without(SentTx sent) {
        return new Finding(sent, Optional.empty());
    }
}
