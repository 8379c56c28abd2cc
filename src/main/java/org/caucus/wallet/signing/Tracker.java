package org.caucus.wallet.signing;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.chain.Block;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.TxHash;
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

    /** A node that is restarted forgets the transactions that it had accepted. */
    private static final int OFFER_AGAIN_AFTER_BLOCKS = 20;

    private static final int BLOCKS_PER_LOOK = 50;

    private final Chain chain;
    private final Node node;

    Tracker(Chain chain) {
        this.chain = chain;
        this.node = new Node(chain);
    }

    /** The first sending. Only here is a refusal final: later it may mean that the first copy got in. */
    SentTx offer(SentTx sent, ByteString bytes) {
        try {
            Outcome admission = chain.broadcast(bytes);
            return admission.isOk()
                    ? sent.with(new Fate.Submitted(), sent.pursuit())
                    : sent.ended(failure(admission, false));
        } catch (ChainException e) {
            return sent.with(
                    new Fate.Unknown(Problem.of(e).message() + " It may or may not have arrived."), sent.pursuit());
        }
    }

    Finding look(SentTx sent) {
        SentTx.Pursuit pursuit = sent.pursuit();
        if (pursuit == null) {
            return without(sent);
        }
        Optional<TxResult> indexed = fromIndex(sent.hash());
        if (indexed.isPresent()) {
            return included(sent, indexed.get());
        }
        Optional<AccountNumbers> account = node.account(sent.signer());
        if (account.isEmpty()) {
            return without(sent);
        }
        long height = account.get().height();
        if (account.get().sequence() > sent.sequence()) {
            return searchBlocks(sent, pursuit, Math.min(height, sent.timeoutHeight()));
        }
        if (height >= sent.timeoutHeight()) {
            return without(
                    sent.ended(new Fate.Failed("It did not get into a block in time, and now never can.", "", false)));
        }
        return without(keepWaiting(sent, pursuit, height));
    }

    private SentTx keepWaiting(SentTx sent, SentTx.Pursuit pursuit, long height) {
        boolean due = sent.fate() instanceof Fate.Unknown || height - pursuit.offeredAt() >= OFFER_AGAIN_AFTER_BLOCKS;
        Fate fate = due && chain.broadcast(pursuit.bytes()).isOk() ? new Fate.Submitted() : sent.fate();
        return sent.with(
                fate,
                new SentTx.Pursuit(
                        pursuit.bytes(),
                        pursuit.keepsake(),
                        due ? height : pursuit.offeredAt(),
                        Math.max(height, pursuit.absentThrough())));
    }

    /** The sequence has been used: by this transaction, if a block up to the given one holds it. */
    private Finding searchBlocks(SentTx sent, SentTx.Pursuit pursuit, long last) {
        long searched = pursuit.absentThrough();
        try {
            while (searched < Math.min(last, pursuit.absentThrough() + BLOCKS_PER_LOOK)) {
                Optional<Block> block = chain.block(searched + 1);
                if (block.isEmpty()) {
                    break;
                }
                int position = block.get().transactions().indexOf(pursuit.bytes());
                if (position >= 0) {
                    return included(sent, chain.results(block.get()).get(position));
                }
                searched++;
            }
        } catch (ChainException e) {
            if (e.reason() != ChainException.Reason.DECLINED) {
                throw e;
            }
            return without(
                    sent.ended(
                            new Fate.Unknown(
                                    "The key's sequence has been used, but the node does not keep the block that would say how. Check the account before you send this again.")));
        }
        if (searched >= last) {
            return without(sent.ended(new Fate.Failed("Another transaction of this key took its place.", "", false)));
        }
        return without(sent.with(
                sent.fate(), new SentTx.Pursuit(pursuit.bytes(), pursuit.keepsake(), pursuit.offeredAt(), searched)));
    }

    private Optional<TxResult> fromIndex(TxHash hash) {
        try {
            return chain.transaction(hash);
        } catch (ChainException e) {
            if (e.reason() == ChainException.Reason.NOT_INDEXED || e.reason() == ChainException.Reason.DECLINED) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static Finding included(SentTx sent, TxResult result) {
        Fate fate = result.outcome().isOk() ? new Fate.Confirmed(result.height()) : failure(result.outcome(), true);
        return new Finding(sent.ended(fate), Optional.of(result));
    }

    private static Fate failure(Outcome outcome, boolean feeSpent) {
        return new Fate.Failed(SafeText.line(ChainRefusal.explain(outcome)), outcome.log(), feeSpent);
    }

    private static Finding without(SentTx sent) {
        return new Finding(sent, Optional.empty());
    }
}
