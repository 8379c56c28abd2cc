package org.caucus.wallet.signing;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.keyring.Mandate;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.NeedsFunds;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Note;

/** Prepares transactions, and signs those that were reviewed. */
public final class Transactions {

    /** A transaction can get into only so many blocks, so one that is lost is in the end known to be. */
    private static final int LIFETIME_BLOCKS = 600;

    private final Network network;
    private final Node node;
    private final Outbox outbox;
    private final Keyring keyring;
    private final Reservations reservations;
    private final Reviewer reviewer;

    public Transactions(
            Network network,
            Chain chain,
            Outbox outbox,
            Keyring keyring,
            Reservations reservations,
            Reviewer reviewer) {
        this.network = network;
        this.node = new Node(chain);
        this.outbox = outbox;
        this.keyring = keyring;
        this.reservations = reservations;
        this.reviewer = reviewer;
    }

    public Outbox outbox() {
        return outbox;
    }

    /** Simulates the messages, so that what would fail is refused before it costs a fee. */
    public <T> PreparedTx<T> prepare(Intent<T> intent) {
        Identity signer = intent.signer();

        requireNothingUnderWay(signer);
        AccountNumbers account =
                node.account(signer.address()).orElseThrow(() -> needsFunds(signer, "has never held funds"));
        signer.mandate().ifPresent(mandate -> requireCurrent(signer, mandate));
        List<Any> messages = intent.messages().stream()
                .map(message -> ProtobufForm.of(message, signer.address()).orElseThrow())
                .toList();
        UnsignedTx unpriced = new UnsignedTx(
                network.chainId(),
                account.number(),
                account.sequence(),
                messages,
                "",
                account.height() + LIFETIME_BLOCKS,
                Coins.NONE,
                0,
                intent.options());

        Gas gas = new Gas.Margin(network.gasMargin());
        Optional<Simulation> tried = simulate(unpriced);
        OptionalLong estimate = gasOf(tried);
        if (estimate.isPresent()) {
            Coin fee = network.gasPrice().feeFor(gas.limit(estimate));
            requireFee(signer, fee);
            // Once more with the fee in place, which costs gas of its own and leaves less for the messages to spend.
            estimate = gasOf(simulate(unpriced.withFee(Coins.of(fee), gas.limit(estimate))));
        }
        Assessment assessment = reviewer.assess(signer.address(), unpriced, intent.newcomers(), tried);
        List<Note> notes = new ArrayList<>(intent.notes());
        signer.mandate().map(mandate -> noteOn(signer, mandate)).ifPresent(notes::add);
        if (signer.canSign()) {
            reservations.warningAt(signer.address(), account.sequence()).ifPresent(notes::add);
        }
        Review review = new Review(intent.heading(), network, signer, assessment, List.copyOf(notes), estimate, gas);
        return new PreparedTx<>(intent, review, unpriced, Set.of());
    }

    /** Signs, sends and waits. */
    public <T> Receipt<T> submit(PreparedTx<T> prepared) {
        return await(prepared, send(prepared));
    }

    /** Signs, records and sends. A keystore key must be unlocked. */
    public SentTx send(PreparedTx<?> prepared) {
        Review review = prepared.review();

        review.assessment().requireAccepted(prepared.accepted());
        // Counted from now, however long the review took.
        long height = node.latest().height();
        UnsignedTx transaction = prepared.transaction().until(height + LIFETIME_BLOCKS);
        requireUnusedSequence(review.signer(), transaction.sequence());
        if (review.estimate().isPresent() && !review.assessment().fingerprints().isEmpty()) {
            // Other proposals may have run while this one was being read.
            simulate(transaction);
        }
        ByteString signed = keyring.sign(review.signer(), transaction);
        return outbox.send(
                new Outbox.Parcel(
                        review.heading(),
                        review.signer().address(),
                        transaction,
                        review.fee(),
                        prepared.keepsake(),
                        signed),
                height);
    }

    /** Waits for success, and throws on any other fate. To interrupt this stops only the waiting. */
    public <T> Receipt<T> await(PreparedTx<T> prepared, SentTx sent) {
        return await(sent, prepared.intent().onSuccess());
    }

    /** The same, for a transaction that was signed elsewhere. */
    public <T> Receipt<T> await(SentTx sent, Function<TxResult, T> onSuccess) {
        Tracker.Finding finding = outbox.await(sent);
        SentTx now = finding.sent();
        String explanation = now.explanation(network.amounts());
        if (now.fate() instanceof Fate.Failed failed) {
            throw new Refusal(
                    explanation + (failed.feeSpent() ? " It was transaction " + now.hash() + "." : ""),
                    failed.original());
        }
        TxResult result = finding.result()
                .orElseThrow(() -> new Refusal("Transaction " + now.hash() + " is not confirmed. " + explanation
                        + (now.isUnderWay()
                                ? " Do not make it again: Caucus follows it, and shows it among your transactions."
                                : "")));
        try {
            return new Receipt<>(now.hash(), result.height(), now.fee(), onSuccess.apply(result));
        } catch (RuntimeException e) {
            // Whatever went wrong, nobody must take it for a failure and pay again.
            Problem problem = Problem.of(e);
            throw new Refusal(
                    "Transaction %s succeeded in block %d, but what came of it cannot be read yet. %s"
                            .formatted(now.hash(), result.height(), problem.message()),
                    problem.original());
        }
    }

    /** An account can replace its own code, and an uploaded proxy may let it change its keys. */
    private void requireCurrent(Identity signer, Mandate mandate) {
        if (!AbstractModule.proxyAt(node, signer.address()).equals(Optional.of(mandate.proxy()))) {
            throw new Refusal("The keys of " + signer.name()
                    + " on the chain are not those that were read when it was added. Add the abstract account again, at "
                    + signer.address() + ".");
        }
    }

    private static Note noteOn(Identity signer, Mandate mandate) {
        return Note.info(
                mandate.suffices()
                        ? signer.name() + " is an abstract account. Here it signs with " + mandate.signerNames() + "."
                        : signer.whyItCannotSign()
                                + " Export a request, have it signed, and bring the signed files back.");
    }

    /** Someone who got no answer is likely to try the same again, and must first hear how the first try ended. */
    private void requireNothingUnderWay(Identity signer) {
        Predicate<SentTx> theirs = sent -> sent.signer().equals(signer.address());
        Optional<SentTx> news = Stream.concat(
                        outbox.settle(theirs).stream().filter(sent -> !(sent.fate() instanceof Fate.Failed)),
                        outbox.recorded().stream().filter(theirs.and(SentTx::isUnderWay)))
                .findFirst();
        if (news.isPresent()) {
            throw new Refusal(reminder(signer, news.get()));
        }
    }

    /** A review can stay open while its key signs elsewhere, or be confirmed twice. */
    private void requireUnusedSequence(Identity signer, long sequence) {
        boolean used = node.account(signer.address())
                .filter(now -> now.sequence() > sequence)
                .isPresent();
        Optional<SentTx> earlier = outbox.recorded().stream()
                .filter(sent -> sent.signer().equals(signer.address()))
                .filter(sent -> sent.isUnderWay()
                        || (used && sent.sequence() == sequence && !(sent.fate() instanceof Fate.Failed)))
                .findFirst();
        if (used || earlier.isPresent()) {
            throw new Refusal("This key has sent another transaction in the meantime. "
                    + earlier.map(sent -> reminder(signer, sent)).orElse("Start again."));
        }
    }

    private static String reminder(Identity signer, SentTx earlier) {
        return "%s signed \"%s\" earlier, as transaction %s. %s %s"
                .formatted(
                        signer.name(),
                        earlier.heading(),
                        earlier.hash(),
                        earlier.fate().explanation(),
                        earlier.isUnderWay()
                                ? "Wait until it has ended."
                                : "If you still mean to sign another, start again.");
    }

    private Optional<Simulation> simulate(UnsignedTx transaction) {
        try {
            return Simulation.of(node, transaction, network.keyStyle());
        } catch (ChainRefusal refusal) {
            throw refusal.inUnitsOf(network.amounts());
        }
    }

    private static OptionalLong gasOf(Optional<Simulation> run) {
        return run.stream().mapToLong(Simulation::gasUsed).findFirst();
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
        String remedy = network.isSandbox()
                ? "Get play money from the faucet for "
                : "Send some " + network.feeToken().symbol() + " to ";
        return new NeedsFunds(
                signer.name() + " cannot pay the fee: it " + because + ". " + remedy + signer.address() + ".",
                signer.address());
    }
}
