package org.caucus.wallet.signing;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.caucus.chain.Chain;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.NeedsFunds;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.ActionReader;
import org.caucus.wallet.review.Vocabulary;

/** Prepares, signs and sends transactions. */
public final class Transactions {

    private static final BigDecimal GAS_MARGIN = new BigDecimal("1.4");

    private final Network network;
    private final Chain chain;
    private final Node node;
    private final Keyring keyring;
    private final Supplier<Vocabulary> vocabulary;

    public Transactions(Network network, Chain chain, Keyring keyring, Supplier<Vocabulary> vocabulary) {
        this.network = network;
        this.chain = chain;
        this.node = new Node(chain);
        this.keyring = keyring;
        this.vocabulary = vocabulary;
    }

    /** Simulates the messages, so that what would fail is refused before it costs a fee. */
    public <T> PreparedTx<T> prepare(Intent<T> intent) {
        Identity signer = intent.signer();
        if (!signer.canSign()) {
            throw new Refusal(signer.name() + " is watch-only, so it cannot sign.");
        }
        BaseAccount account =
                node.account(signer.address()).orElseThrow(() -> needsFunds(signer, "has never held funds"));
        List<Any> messages = intent.messages().stream()
                .map(message -> ProtobufForm.of(message, signer.address()).orElseThrow())
                .toList();
        UnsignedTx free = new UnsignedTx(
                network.chainId(), account.getAccountNumber(), account.getSequence(), messages, "", 0, Coins.NONE, 0);
        UnsignedTx estimated = priced(free);
        requireFee(signer, feeOf(estimated));
        // Once more with the fee in place, which costs gas of its own and leaves less for the messages to spend.
        UnsignedTx transaction = priced(estimated);

        List<Action> actions = new ActionReader(vocabulary.get()).read(intent.messages());
        Review review = new Review(
                intent.heading(), network, signer, actions, intent.notes(), feeOf(transaction), transaction.gasLimit());
        return new PreparedTx<>(review, transaction, intent.onSuccess());
    }

    /** Signs and sends. A keystore key must be unlocked. */
    public <T> Receipt<T> submit(PreparedTx<T> prepared) {
        Review review = prepared.review();
        ByteString signed = keyring.sign(review.signer(), prepared.transaction());
        Outcome admission = chain.broadcast(signed);
        if (!admission.isOk()) {
            throw new ChainRefusal(admission);
        }
        TxHash hash = TxHash.of(signed);
        TxResult result = chain.transaction(hash)
                .orElseThrow(
                        () -> new Refusal("The transaction " + hash + " was accepted, but is not in a block yet."));
        if (!result.outcome().isOk()) {
            throw new Refusal(
                    ChainRefusal.explain(result.outcome()) + " Nothing was done, but the fee of " + review.feeText()
                            + " was spent.",
                    result.outcome().log());
        }
        return new Receipt<>(hash, result.height(), review.fee(), prepared.outcome(result));
    }

    private UnsignedTx priced(UnsignedTx transaction) {
        SimulateRequest request = SimulateRequest.newBuilder()
                .setTxBytes(transaction.forSimulation())
                .build();
        long used =
                node.ask(Question.of(Endpoints.SIMULATE, request)).getGasInfo().getGasUsed();
        long limit = GAS_MARGIN
                .multiply(BigDecimal.valueOf(used))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        return transaction.withFee(Coins.of(network.gasPrice().feeFor(limit)), limit);
    }

    private Coin feeOf(UnsignedTx transaction) {
        return network.gasPrice().feeFor(transaction.gasLimit());
    }

    private void requireFee(Identity signer, Coin fee) {
        Coin held = new Coin(fee.denom(), node.balances(signer.address()).amountOf(fee.denom()));
        if (held.amount().compareTo(fee.amount()) < 0) {
            throw needsFunds(
                    signer,
                    "holds " + network.amounts().format(held) + " and the fee is "
                            + network.amounts().format(fee));
        }
    }

    private NeedsFunds needsFunds(Identity signer, String because) {
        String remedy = network.playMoney()
                ? "Get play money from the faucet for "
                : "Send some " + network.feeToken().symbol() + " to ";
        return new NeedsFunds(
                signer.name() + " cannot pay the fee: it " + because + ". " + remedy + signer.address() + ".",
                signer.address());
    }
}
