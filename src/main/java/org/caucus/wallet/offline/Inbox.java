package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.cosmos.Address;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.offline.Verdict.State;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.SentTx;
import org.caucus.wallet.signing.Transactions;

/** Takes signed transactions back: it checks each against its request and the chain, and sends those that agree. */
public record Inbox(
        Network network,
        Networks networks,
        Chain chain,
        RequestBook book,
        Transactions transactions,
        Assessor assessor,
        Clock clock) {

    private static final String UNREAD = "A signed transaction";
    private static final String SIGNATURES_KEPT =
            "Its signatures are kept, until it is sent or its request is discarded.";

    /** The request's sequence is used or will not be, and must not hold up the key's next one. */
    private static final Set<State> DEALT_WITH = Set.of(
            State.CONFIRMED,
            State.FAILED,
            State.EXPIRED,
            State.PROPOSAL_DIFFERS,
            State.WOULD_FAIL,
            State.STALE,
            State.SUPERSEDED);

    /** Where it stands, with the signatures that these other files hold for the same request. Nothing is sent or recorded. */
    public Verdict check(SignedTransaction signed, List<SignedTransaction> beside) {
        return fault(signed).orElseGet(() -> new Inspection(this, gather(signed, beside)).verdict());
    }

    /**
     * Sends each that can be sent, in the order of its key's sequences. One that is early is kept, and goes as soon as
     * the one before it has been sent from here. Sending one again does nothing. The partial signatures of an
     * abstract account are added up, and kept until there are enough.
     *
     * @return a verdict for each, and for each kept one that followed, in the order in which they were dealt with
     */
    public List<Verdict> send(List<SignedTransaction> files) {
        List<Verdict> verdicts = new ArrayList<>();
        NavigableSet<SignedTransaction> queue = new TreeSet<>(Comparator.<SignedTransaction, Address>comparing(
                        signed -> signed.request().signer())
                .thenComparing(signed -> signed.request().content().sequence())
                .thenComparing(signed -> signed.hash().toString()));
        files.stream()
                .distinct()
                .forEach(signed ->
                        fault(signed).ifPresentOrElse(verdicts::add, () -> queue.add(gather(signed, files))));
        while (!queue.isEmpty() && !Thread.currentThread().isInterrupted()) {
            SignedTransaction signed = Objects.requireNonNull(queue.pollFirst());
            Verdict verdict = deliver(signed);
            verdicts.add(verdict);
            // A failure in a block uses its sequence too, but what was meant to follow it may now be wrong.
            if (verdict.state() == State.CONFIRMED) {
                book.at(signed.request().signer(), signed.request().content().sequence() + 1)
                        .map(Outstanding::signed)
                        .ifPresent(queue::add);
            }
        }
        return verdicts;
    }

    Node node() {
        return new Node(chain);
    }

    /** It comes out the same for each of a request's files, so that they make one transaction. */
    private SignedTransaction gather(SignedTransaction signed, List<SignedTransaction> beside) {
        if (!signed.isCollected()) {
            return signed;
        }
        SignedTransaction given = Stream.concat(beside.stream(), Stream.of(signed))
                .filter(other -> signed.addsUpWith(other) && fault(other).isEmpty())
                .reduce(SignedTransaction::plus)
                .orElse(signed);
        return book.at(signed.request().signer(), signed.request().content().sequence())
                .map(entry -> entry.gather(given))
                .orElse(given);
    }

    private Optional<Verdict> fault(SignedTransaction signed) {
        String chainId = signed.request().chainId();
        if (!chainId.equals(network.chainId())) {
            return Optional.of(Verdict.of(
                    signed,
                    UNREAD,
                    State.OTHER_CHAIN,
                    "It was signed for another chain, %s, and the network %s is %s. %s"
                            .formatted(
                                    chainId,
                                    network.name(),
                                    network.chainId(),
                                    networks.all().stream()
                                            .filter(other -> other.chainId().equals(chainId))
                                            .findFirst()
                                            .map(other -> "Send it on the network " + other.name() + ".")
                                            .orElse("Add a network for that chain, and send it there."))));
        }
        try {
            signed.verify();
            return Optional.empty();
        } catch (Refusal changed) {
            return Optional.of(Verdict.of(signed, UNREAD, State.INVALID, "", changed));
        }
    }

    private Verdict deliver(SignedTransaction signed) {
        transactions.outbox().settle();
        Inspection inspection = new Inspection(this, signed);
        Verdict verdict = inspection.verdict();
        SigningRequest request = signed.request();
        Outstanding entry = inspection
                .exported()
                .orElseGet(() -> Outstanding.of(request, verdict.heading(), clock.instant(), Optional.empty()));
        if (signed.isCollected() && verdict.state() == State.WOULD_FAIL) {
            // Several people have signed, and need not all be asked again once the cause is removed.
            return keep(entry, verdict, SIGNATURES_KEPT);
        }
        if (signed.isCollected() && verdict.state() == State.READY) {
            // A signature that comes late must find these very bytes, and not make a second transaction.
            hold(entry, signed);
        }
        Verdict end = switch (verdict.state()) {
            case READY -> broadcast(signed, inspection, entry);
            case EARLY -> keep(entry, verdict, "It is kept, and is sent as soon as that one is sent from here.");
            case PARTIAL -> keep(entry, verdict, "What is signed is kept here, and is sent as soon as the rest comes.");
            default -> verdict;
        };
        if (signed.isCollected() && verdict.state() == State.READY && wasTurnedAway(signed)) {
            return keep(entry, end, SIGNATURES_KEPT);
        }
        if (DEALT_WITH.contains(end.state())
                && entry.is(request)
                && (entry.keepsake() == null || isKept(entry.keepsake(), verdict, end, inspection))) {
            book.discard(entry.signer(), entry.sequence());
        }
        return end;
    }

    /** Before any block, as by a node whose mempool is full. The same bytes can still run. */
    private boolean wasTurnedAway(SignedTransaction signed) {
        return transactions.outbox().recorded().stream()
                .anyMatch(sent -> sent.hash().equals(signed.hash())
                        && sent.fate() instanceof Fate.Failed failed
                        && !failed.feeSpent());
    }

    /** What was sent from here has had its keepsake taken by the outbox. What was sent from elsewhere has not. */
    private boolean isKept(JsonNode keepsake, Verdict before, Verdict end, Inspection inspection) {
        if (before.state() == State.CONFIRMED) {
            return inspection
                    .sequel()
                    .indexed()
                    .filter(result -> transactions.outbox().handOver(keepsake, result))
                    .isPresent();
        }
        return end.state() == State.CONFIRMED;
    }

    private Verdict keep(Outstanding entry, Verdict verdict, String promise) {
        String tooLarge = "It is too large to be kept here: "
                + (verdict.state() == State.EARLY
                        ? "send it again after that one."
                        : "send all its signed files together.");
        return verdict.adding(hold(entry, verdict.signed()) ? promise : tooLarge);
    }

    /** False if there is no room. Another process may have kept a signature since the entry was read. */
    private boolean hold(Outstanding entry, SignedTransaction signed) {
        boolean fits = book.hasRoomFor(entry.holding(signed));
        if (fits) {
            book.put(all -> all.stream()
                    .filter(now -> now.isAt(entry.signer(), entry.sequence()) && now.is(signed.request()))
                    .findFirst()
                    .orElse(entry)
                    .holding(signed));
        }
        return fits;
    }

    private Verdict broadcast(SignedTransaction signed, Inspection inspection, Outstanding entry) {
        SigningRequest request = signed.request();
        Outbox outbox = transactions.outbox();
        Outbox.Parcel parcel = new Outbox.Parcel(
                entry.heading(),
                request.signer(),
                request.content(),
                request.fee(),
                Optional.ofNullable(entry.keepsake()),
                signed.txBytes());
        try {
            SentTx sent = outbox.send(parcel, node().latest().height());
            return transactions
                    .await(
                            sent,
                            result -> inspection
                                    .sequel()
                                    .confirmed(result, "It succeeded in block " + result.height() + "."))
                    .outcome();
        } catch (Refusal notConfirmed) {
            boolean mayRun = outbox.recorded().stream()
                    .anyMatch(sent -> sent.hash().equals(signed.hash()) && !(sent.fate() instanceof Fate.Failed));
            return Verdict.of(signed, entry.heading(), mayRun ? State.PENDING : State.FAILED, "", notConfirmed);
        }
    }
}
