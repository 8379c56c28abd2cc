package org.caucus.wallet.offline;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.SentTx;

/**
 * The transaction that has used a request's sequence. Only it can tell a request that was overtaken, and may be made
 * again, from one that was carried out, under whatever signature and fee.
 *
 * @param didTheSame it had the request's messages, and succeeded
 */
record Occupant(TxHash hash, long height, boolean didTheSame) {

    /** From the node's index, or else from this home's journal. Nothing if neither knows. */
    static Optional<Occupant> of(SigningRequest request, Chain chain, Outbox outbox) {
        UnsignedTx content = request.content();
        return ifKept(() -> indexed(request.signer(), content, chain))
                .or(() -> ifKept(() -> recorded(request.signer(), content, chain, outbox)));
    }

    /** Nothing, too, where the node says that it does not keep or tell this. */
    static <T> Optional<T> ifKept(Supplier<Optional<T>> asking) {
        try {
            return asking.get();
        } catch (ChainException e) {
            if (e.reason() == ChainException.Reason.NOT_INDEXED || e.reason() == ChainException.Reason.DECLINED) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private static Optional<Occupant> indexed(Address signer, UnsignedTx content, Chain chain) {
        Condition place = Condition.equal("tx.acc_seq", signer + "/" + content.sequence());
        return chain.search(new TxSearch(List.of(place), 1, 1, false)).transactions().stream()
                .findFirst()
                .map(result -> new Occupant(
                        result.hash(),
                        result.height(),
                        result.outcome().isOk() && repeats(result.transaction(), content)));
    }

    private static Optional<Occupant> recorded(Address signer, UnsignedTx content, Chain chain, Outbox outbox) {
        for (SentTx sent : outbox.recorded()) {
            if (sent.signer().equals(signer)
                    && sent.sequence() == content.sequence()
                    && sent.fate() instanceof Fate.Confirmed done) {
                return chain.block(done.height()).stream()
                        .flatMap(block -> block.transactions().stream())
                        .filter(bytes -> TxHash.of(bytes).equals(sent.hash()))
                        .findFirst()
                        .map(bytes -> new Occupant(sent.hash(), done.height(), repeats(bytes, content)));
            }
        }
        return Optional.empty();
    }

    private static boolean repeats(ByteString transaction, UnsignedTx content) {
        try {
            return TxBody.parseFrom(TxRaw.parseFrom(transaction).getBodyBytes())
                    .getMessagesList()
                    .equals(content.messages());
        } catch (InvalidProtocolBufferException notATransaction) {
            return false;
        }
    }

    @Override
    public String toString() {
        return "transaction " + hash + " in block " + height;
    }
}
