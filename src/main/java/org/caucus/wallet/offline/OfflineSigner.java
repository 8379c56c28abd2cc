package org.caucus.wallet.offline;

import com.google.protobuf.ByteString;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.RequestContext;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.proof.Verifier;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalNotes;
import org.caucus.wallet.proposal.Standing;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.risk.Situation;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/** Reviews and signs requests. It needs nothing but a keystore and its pins, and asks no chain. */
public final class OfflineSigner {

    private static final Effects NO_CHAIN = Effects.unknown(
            "No chain was asked, so it is unknown here whether it would succeed and what the balances would be.");

    private final Keyring keyring;
    private final Verifier verifier;
    private final Function<Network, Labels> labels;
    private final BiFunction<Network, Address, Optional<Policy>> policies;

    /**
     * Makes a signer.
     *
     * @param labels this home's own names for addresses. A file's names are never shown.
     * @param policies this home's own for an account, which counts even if the file leaves the policy out
     */
    public OfflineSigner(
            Keyring keyring,
            Verifier verifier,
            Function<Network, Labels> labels,
            BiFunction<Network, Address, Optional<Policy>> policies) {
        this.policies = policies;
        this.keyring = keyring;
        this.verifier = verifier;
        this.labels = labels;
    }

    public RequestReview review(SigningRequest request) {
        return review(request, Optional.empty());
    }

    /**
     * Reviews a request, or a signed transaction to which an abstract account's further keys may add their signatures.
     *
     * @param only the one key to sign with, where this home has several of an abstract account's
     */
    public RequestReview review(CaucusFile file, Optional<String> only) {
        if (file instanceof SignedTransaction signed) {
            signed.verify();
            return review(signed.request(), signed.signatures(), only);
        }
        SigningRequest request = (SigningRequest) file;
        request.verify();
        return review(request, new TreeMap<>(), only);
    }

    private RequestReview review(
            SigningRequest request, NavigableMap<Integer, ByteString> signatures, Optional<String> only) {
        try {
            return reviewVerified(request, signatures, only);
        } catch (ArithmeticException | DateTimeException | BadValueException impossible) {
            throw new Refusal("The request describes an account or a proposal that cannot exist. Export it again.");
        }
    }

    /** What its proof comes to, even if the request is too damaged to be reviewed. */
    public Proof proofOf(SigningRequest request) {
        return verifier.check(request);
    }

    /** A keystore key must be unlocked. */
    public SignedTransaction sign(RequestReview review, Set<Risk.Code> accepted) {
        review.assessment().requireAccepted(accepted);
        Identity key = review.requireKey();
        SigningRequest request = review.request();
        if (key.mandate().isEmpty()) {
            return new SignedTransaction(keyring.sign(key, request.content()), request);
        }
        NavigableMap<Integer, ByteString> all = new TreeMap<>(review.signatures());
        all.putAll(keyring.signatures(key.mandate().get(), request.content()));
        return SignedTransaction.of(request, all);
    }

    private RequestReview reviewVerified(
            SigningRequest request, NavigableMap<Integer, ByteString> signatures, Optional<String> only) {
        UnsignedTx content = request.content();
        Network network = Network.ofFile(
                        request.chainId(),
                        request.signer().prefix(),
                        request.context().tokens(),
                        request.context().codeIds())
                .withKeys(request.keyStyle());
        Proof carried = verifier.check(request);
        Briefing briefing = carried instanceof Proof.Verified proven
                ? request.briefing().with(proven.proposals())
                : request.briefing();
        Vocabulary say = new Vocabulary(network, briefing, labels.apply(network));
        Decoded decoded = new ActionReader(say).transaction(request.signer(), content.messages(), content.options());
        Proof proof = carried.of(decoded);
        Appraisal appraisal = new Appraisal(
                say,
                decoded,
                request.context().accounts().stream()
                        .map(account -> account.under(policies.apply(network, account.wallet())))
                        .toList(),
                request.context().block());
        List<Identity> own = keyring.identities(network);
        Optional<Cosigning> cosigning =
                request.proxy().map(proxy -> new Cosigning(request, proxy, signatures.keySet(), say.labels()));
        Optional<Identity> key = cosigning.isPresent()
                ? cosigning.get().signerAmong(own, only)
                : own.stream()
                        .filter(identity -> identity.publicKey().isPresent()
                                && identity.address().equals(request.signer()))
                        .findFirst();
        List<Fact> facts = new ArrayList<>(facts(request, content, say));
        cosigning.ifPresent(account -> facts.addAll(account.facts(key)));
        return new RequestReview(
                request,
                Heading.of(decoded),
                decoded.own().cited().findFirst(),
                proof,
                key.filter(held -> !(proof instanceof Proof.Invalid)),
                signatures,
                appraisal.assessment(
                        content.messages(),
                        content.options(),
                        NO_CHAIN,
                        proof.risk().stream().toList()),
                notes(request, appraisal),
                facts,
                Provenance.verified(request, proof),
                Provenance.hearsay(request, proof));
    }

    private static List<Note> notes(SigningRequest request, Appraisal appraisal) {
        List<Note> notes = new ArrayList<>(ProposalNotes.onAmendment(appraisal.forecasts()));
        appraisal.decoded().votes().stream()
                .filter(vote -> appraisal.accounts().stream()
                        .noneMatch(account -> account.vote().equals(vote)))
                .forEach(vote -> notes.add(Note.warning("The file does not describe the account that votes in " + vote
                        + ", so a lock-out, a large spend and the like would go unnoticed.")));
        Identity signer = Identity.elsewhere(request.signer());
        RequestContext.Voter voter = request.context().voter();
        for (Situation account : appraisal.accounts()) {
            Constitution today = account.constitution();
            Agenda own = appraisal.decoded().own();
            if (own.all(Deed.Proposing.class)
                    .anyMatch(proposing -> proposing.vote().equals(account.vote()))) {
                ProposalNotes.onOwnBallot(today, signer).ifPresent(notes::add);
            }
            own.all(Deed.Voting.class)
                    .filter(ballot -> ballot.proposal().vote().equals(account.vote()))
                    .findFirst()
                    .ifPresent(ballot -> {
                        CitedProposal cited = ballot.proposal();
                        Proposal proposal = new Proposal(
                                cited.id(),
                                cited.stored().statusAt(appraisal.at()),
                                cited.stored(),
                                cited.fingerprint(),
                                appraisal.at());
                        Optional<RequestContext.Voter> seat = Optional.ofNullable(voter);
                        notes.addAll(new Standing(
                                        signer,
                                        proposal,
                                        today,
                                        seat.map(RequestContext.Voter::weight),
                                        seat.map(RequestContext.Voter::ballot))
                                .consequencesOf(ballot.choice()));
                    });
        }
        return notes;
    }

    private static List<Fact> facts(SigningRequest request, UnsignedTx content, Vocabulary say) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Chain", SafeText.line(request.chainId()) + (say.network().playMoney() ? " (play money)" : "")));
        facts.add(new Fact(
                "Signer",
                say.address(request.signer()) + ", at sequence " + content.sequence() + " of account number "
                        + request.accountNumber()));
        if (request.keyStyle().isEthereum()) {
            facts.add(new Fact("Keys", request.keyStyle().words()));
        }
        String fee = content.fee().isEmpty() ? "None" : say.amount(request.fee());
        facts.add(new Fact("Fee", String.format(Locale.ROOT, "%s, for up to %,d gas", fee, content.gasLimit())));
        if (request.proposals().isEmpty() && !content.memo().isEmpty()) {
            facts.add(new Fact("Memo", SafeText.line(content.memo())));
        }
        if (content.timeoutHeight() != 0) {
            facts.add(new Fact("Valid until", "block " + new Uint64(content.timeoutHeight())));
        }
        return facts;
    }
}
