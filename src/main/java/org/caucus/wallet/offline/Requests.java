package org.caucus.wallet.offline;

import com.google.protobuf.Any;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.ChainLookup;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.files.RequestContext;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Prover;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Exports transactions for keys that are elsewhere. */
public record Requests(
        Network network,
        Chain chain,
        Node node,
        RequestBook book,
        Transactions transactions,
        Assessor assessor,
        Accounts accounts,
        ProposalReader proposals,
        Prover prover,
        Clock clock) {

    /**
     * A request that has been exported.
     *
     * @param earlier the same key's requests that must be sent before it
     * @param unproven why it has no proof, where one was due
     */
    public record Exported(
            SigningRequest request, long sequence, List<Outstanding> earlier, Optional<String> unproven) {

        /** What to do next. */
        public String summary(Path file) {
            return "The signing request is in " + file + ". Take it to " + destination() + "." + cautions();
        }

        /** Sentences to follow another, about the key's earlier requests and a missing proof. */
        public String cautions() {
            String queue = earlier.isEmpty()
                    ? ""
                    : " It takes sequence %d, so it can be sent only after %s."
                            .formatted(
                                    sequence,
                                    Phrases.list(earlier.stream()
                                            .map(other -> "\"" + other.heading() + "\"")
                                            .toList()));
            String twice = earlier.stream()
                    .filter(other -> other.asksTheSameAs(request.content()))
                    .findFirst()
                    .map(
                            other -> " The request at sequence " + other.sequence()
                                    + " asks for exactly the same, so it would be done twice. If that file is lost, discard both requests, delete this file, and export once more.")
                    .orElse("");
            return queue
                    + twice
                    + unproven.map(why -> " It carries no proof, so its signer must compare the fingerprint. "
                                    + SafeText.line(why))
                            .orElse("");
        }

        public String destination() {
            int needed = request.proxy().map(Proxy::needed).orElse(1);
            if (needed == 0) {
                return "the program that makes the account's credential";
            }
            return needed == 1 ? "the machine that has the key" : "the holders of " + needed + " of the account's keys";
        }
    }

    /** Writes the request, at the first sequence that neither the chain nor another request has taken. */
    public Exported export(PreparedTx<?> prepared, Path file) {
        return export(prepared, request -> request.write(file));
    }

    /** The same without a file. If the carrier refuses the request, no sequence is taken. */
    public Exported export(PreparedTx<?> prepared, Consumer<SigningRequest> carrier) {
        UnsignedTx transaction = prepared.transaction();
        Identity signer = prepared.review().signer();
        ChainLookup lookup = assessor.newLookup();
        Appraisal appraisal = assessor.transaction(lookup, signer.address(), transaction);
        Briefing briefing = lookup.briefing();
        Prover.Proven proven = prover.prove(briefing.proposals());
        Optional<PublicKey> key = node.account(signer.address()).flatMap(AccountNumbers::key);
        // Some chains take both styles, and there a key that has signed need not have the profile's.
        RequestContext context =
                context(appraisal, briefing, signer, key.map(PublicKey::style).orElse(network.keyStyle()));

        book.discardIf(other -> other.signer().equals(signer.address()) && other.sequence() < transaction.sequence());
        AtomicReference<Exported> exported = new AtomicReference<>();
        book.put(all -> {
            List<Outstanding> ofKey = standing(
                    all.stream()
                            .filter(other -> other.signer().equals(signer.address()))
                            .toList(),
                    transaction,
                    appraisal.decoded().own());
            long sequence = LongStream.iterate(transaction.sequence(), next -> next + 1)
                    .filter(next -> ofKey.stream().noneMatch(other -> other.sequence() == next))
                    .findFirst()
                    .orElseThrow();
            SigningRequest bare = SigningRequest.of(
                    transaction.atSequence(sequence), signer.address(), key, proven.proposals(), context);
            SigningRequest request = proven.evidence().map(bare::with).orElse(bare);
            carrier.accept(request);
            exported.set(new Exported(
                    request,
                    sequence,
                    ofKey.stream().filter(other -> other.sequence() < sequence).toList(),
                    proven.obstacle()));
            Outstanding entry =
                    Outstanding.of(request, prepared.review().heading(), clock.instant(), prepared.keepsake());
            return all.stream()
                    .filter(other -> other.isAt(signer.address(), sequence))
                    .reduce(entry, Outstanding::repeating);
        });
        return Objects.requireNonNull(exported.get());
    }

    /**
     * Those of a key's requests that keep their places. Two ballots or executions of the same kind cannot both run, so
     * the later takes the earlier's place; but where members may vote again, the last ballot must stay the last.
     */
    private static List<Outstanding> standing(List<Outstanding> ofKey, UnsignedTx transaction, Agenda agenda) {
        boolean runsOnce = agenda.cited().findAny().isPresent();
        boolean lastCounts = agenda.all(Deed.Voting.class)
                .anyMatch(ballot -> ballot.proposal().stored().allowsRevoting());
        long last = ofKey.stream().mapToLong(Outstanding::sequence).max().orElse(0);
        Predicate<Outstanding> givesWay =
                other -> other.renewing() || (runsOnce && (!lastCounts || other.sequence() == last));
        return ofKey.stream()
                .filter(other -> !(other.asksTheSameAs(transaction) && givesWay.test(other)))
                .toList();
    }

    /** The same messages, prepared anew against today's chain. It is refused if both the old and the new could run. */
    public PreparedTx<TxResult> renew(SigningRequest request, Identity signer) {
        request.verify();
        if (!request.chainId().equals(network.chainId())) {
            throw new Refusal("That request is for another chain, " + request.chainId() + ".");
        }
        List<Any> messages = request.content().messages();
        List<Note> notes = requireReplaceable(request);
        Optional<Outstanding> earlier = book.at(
                        request.signer(), request.content().sequence())
                .filter(kept -> kept.asksTheSameAs(request.content()));
        PreparedTx<TxResult> fresh = transactions.prepare(new Intent<>(
                Heading.of(assessor.transaction(assessor.newLookup(), signer.address(), request.content())
                        .decoded()),
                signer,
                messages.stream()
                        .<CosmosMsg>map(message -> new CosmosMsg.Stargate(message.getTypeUrl(), message.getValue()))
                        .toList(),
                notes,
                new Labels(Map.of()),
                earlier.map(Outstanding::keepsake),
                request.content().options(),
                result -> result));
        // Otherwise the two would take consecutive sequences, and could both run.
        earlier.ifPresent(replaced -> book.put(all -> replaced.beingRenewed()));
        return fresh;
    }

    /** Either something else has used its sequence, or the fresh one will take that very sequence. Gives what is in doubt. */
    private List<Note> requireReplaceable(SigningRequest request) {
        UnsignedTx content = request.content();
        long next = node.account(request.signer()).map(AccountNumbers::sequence).orElse(0L);
        if (content.sequence() < next) {
            Optional<Occupant> occupant = Occupant.of(request, chain, transactions.outbox());
            if (occupant.filter(Occupant::didTheSame).isPresent()) {
                throw new Refusal("That request has been carried out, by " + occupant.get()
                        + ". A fresh one would do it a second time.");
            }
            return occupant.isPresent()
                    ? List.of()
                    : List.of(
                            Note.warning(
                                    "The node cannot say what used the old request's sequence. If it was that request, this does it a second time: check the history first."));
        }
        if (content.sequence() > next) {
            throw new Refusal(
                    "That request is not stale: it has sequence %d, and the key is at %d. It could run as well as a fresh one. Send what comes before it first."
                            .formatted(content.sequence(), next));
        }
        book.at(request.signer(), next)
                .filter(other -> !other.asksTheSameAs(content))
                .ifPresent(other -> {
                    throw new Refusal(
                            "That request could still run, and \"%s\" has its sequence, %d. Send or discard that one first."
                                    .formatted(other.heading(), next));
                });
        return List.of();
    }

    /** The requests whose sequences the chain has not passed. Those that it has are forgotten, once it can be asked. */
    public List<Queued> outstanding() {
        Map<Address, Long> turns = new HashMap<>();
        for (Address signer :
                book.all().stream().map(Outstanding::signer).distinct().toList()) {
            try {
                long next = node.account(signer).map(AccountNumbers::sequence).orElse(0L);
                book.discardIf(request -> request.signer().equals(signer) && request.sequence() < next);
                turns.put(signer, next);
            } catch (ChainException away) {
                break;
            }
        }
        return book.all().stream()
                .map(request -> new Queued(
                        request,
                        request.answer() != null && Objects.equals(turns.get(request.signer()), request.sequence())))
                .toList();
    }

    private RequestContext context(Appraisal appraisal, Briefing briefing, Identity signer, KeyStyle keys) {

        Optional<RequestContext.Voter> voter = appraisal
                .decoded()
                .own()
                .all(Deed.Voting.class)
                .map(Deed.Voting::proposal)
                .findFirst()
                .flatMap(cited ->
                        accounts.votingIn(cited.vote()).map(account -> proposals.standing(account, cited.id(), signer)))
                .map(standing -> new RequestContext.Voter(
                        standing.weightThen().orElse(null), standing.ballot().orElse(null)));
        return new RequestContext(
                appraisal.at(),
                network.tokens(),
                briefing.contracts(),
                briefing.codes(),
                new TreeMap<>(network.codeIds()),
                appraisal.accounts(),
                voter.orElse(null),
                AbstractModule.proxyAt(node, signer.address()).orElse(null),
                keys.ifEthereum());
    }
}
