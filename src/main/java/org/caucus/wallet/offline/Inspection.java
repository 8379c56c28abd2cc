package org.caucus.wallet.offline;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.assess.FailedExecution;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.ChainLookup;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.offline.Verdict.State;
import org.caucus.wallet.signing.Simulation;
import org.caucus.wallet.words.Durations;

/** Compares one signed transaction, which is known to be whole, with the chain as it is now. It changes nothing. */
final class Inspection {

    private final Inbox inbox;
    private final SignedTransaction signed;
    private final SigningRequest request;
    private final UnsignedTx content;
    private final ChainLookup lookup;
    private final Appraisal appraisal;
    private final String heading;

    Inspection(Inbox inbox, SignedTransaction signed) {
        this.inbox = inbox;
        this.signed = signed;
        this.request = signed.request();
        this.content = request.content();
        this.lookup = inbox.assessor().newLookup();
        this.appraisal = inbox.assessor().transaction(lookup, request.signer(), content);
        this.heading = exported()
                .filter(entry -> entry.is(request))
                .map(Outstanding::heading)
                .orElseGet(() -> Heading.of(appraisal.decoded()));
    }

    Verdict verdict() {
        Optional<AccountNumbers> account =
                inbox.node().account(request.signer()).filter(found -> found.number() == content.accountNumber());
        if (account.isEmpty()) {
            return is(
                    State.OTHER_CHAIN,
                    "It was signed for another chain with the same id: this one has no account number "
                            + request.accountNumber() + " at " + request.signer()
                            + ". Export a new request on this network.");
        }
        long next = account.get().sequence();
        return sequel().recorded()
                .or(() -> content.sequence() < next ? Optional.of(sequel().overtaken(next)) : Optional.empty())
                .or(this::keysDiffer)
                .or(this::differs)
                .or(() -> unexpected(next))
                .or(this::expired)
                .or(this::partial)
                .orElseGet(() -> content.sequence() > next ? early(next) : tried());
    }

    Sequel sequel() {
        return new Sequel(inbox, signed, heading, appraisal.decoded());
    }

    Optional<Outstanding> exported() {
        return inbox.book().at(request.signer(), content.sequence());
    }

    /** The signatures were checked against the keys that the file names, so those must be the account's. */
    private Optional<Verdict> keysDiffer() {
        return request.proxy()
                .filter(named ->
                        !AbstractModule.proxyAt(inbox.node(), request.signer()).equals(Optional.of(named)))
                .map(named -> is(
                        State.PROPOSAL_DIFFERS,
                        "The keys or the threshold that it names are not those of " + request.signer()
                                + " on the chain. Sign a fresh request from this machine."));
    }

    private Optional<Verdict> partial() {
        return signed.signatories().filter(who -> who.missing() > 0).map(who -> is(State.PARTIAL, words(who)));
    }

    private String soundness() {
        return signed.signatories()
                .map(who -> words(who) + " It agrees with the chain.")
                .orElse(
                        request.proxy().isPresent()
                                ? "It agrees with the chain. Only the account's contract can judge its credential."
                                : "Its signature is valid, and it agrees with the chain.");
    }

    private String words(Signatories who) {
        return who.describe(appraisal.say().labels()::full) + ".";
    }

    /** Only the status and the tally may have moved on since the export. */
    private Optional<Verdict> differs() {
        List<CitedProposal> onChain = lookup.briefing().proposals();
        Briefing shown = request.briefing();
        Optional<Uint64> untrue = Stream.concat(onChain.stream(), shown.proposals().stream())
                .filter(cited ->
                        !isSame(shown.proposal(cited.vote(), cited.id()), lookup.proposal(cited.vote(), cited.id())))
                .map(CitedProposal::id)
                .findFirst();
        if (untrue.isPresent()) {
            return Optional.of(is(
                    State.PROPOSAL_DIFFERS,
                    "The proposal that the signer was shown differs from proposal " + untrue.get()
                            + " on the chain. Do not pass this file on, and distrust the machine that exported it. "
                            + "Sign a fresh request from this one: once that is sent, this signature is void."));
        }
        return shown.contracts().stream()
                .filter(contract -> !lookup.contract(contract.address()).equals(Optional.of(contract)))
                .findFirst()
                .map(contract -> is(
                        State.PROPOSAL_DIFFERS,
                        "What the signer was told of the contract " + contract.address()
                                + " differs from the chain. Sign a fresh request from this machine."));
    }

    private static boolean isSame(Optional<CitedProposal> shown, Optional<CitedProposal> real) {
        if (shown.isEmpty() || real.isEmpty()) {
            return false;
        }
        StoredProposal stored = real.get().stored();
        boolean sameStart = shown.get().startedAt() == null
                || real.get().startedAt() == null
                || shown.get().startedAt().equals(real.get().startedAt());
        return sameStart
                && couldBecome(shown.get().stored(), stored)
                && Json.canonical(shown.get().stored().with(stored.status(), stored.votes()))
                        .equals(Json.canonical(stored));
    }

    /** An executed proposal is judged for fewer risks, and a ballot's note rests on the tally, so neither may be made up. */
    private static boolean couldBecome(StoredProposal then, StoredProposal now) {
        if (then.status().isFinal() && now.status() != then.status()) {
            return false;
        }
        boolean votesStand = Stream.<Function<Tally, Uint64>>of(Tally::yes, Tally::no, Tally::abstain, Tally::veto)
                .allMatch(count -> count.apply(then.votes()).compareTo(count.apply(now.votes())) <= 0);
        boolean reopened = then.status() != Status.OPEN && now.status() == Status.OPEN;
        return now.allowsRevoting() || (votesStand && !reopened);
    }

    /** Also one that would run after, or as well as, a request that this home still waits for. */
    private Optional<Verdict> unexpected(long next) {
        return exported()
                .or(() -> inbox.book().all().stream()
                        .filter(other -> other.signer().equals(request.signer())
                                && other.answer() == null
                                && other.sequence() >= next)
                        .filter(other -> other.sequence() < content.sequence() || other.asksTheSameAs(content))
                        .findFirst())
                .filter(other -> !other.is(request))
                .map(other -> is(
                        State.UNEXPECTED,
                        ("It is not the request that this machine exported for the key's sequence %d, \"%s\". "
                                        + "If you mean to send this one instead, read it, and discard that request first.")
                                .formatted(other.sequence(), other.heading())));
    }

    private Optional<Verdict> expired() {
        return appraisal
                .decoded()
                .own()
                .all(Deed.Voting.class)
                .map(Deed.Voting::proposal)
                .filter(proposal -> proposal.stored().status() != Status.EXECUTED
                        && proposal.stored().expires().hasPassed(appraisal.at()))
                .findFirst()
                .map(proposal -> is(
                        State.EXPIRED,
                        "Proposal %s has expired: its voting ended at %s, so this ballot cannot count. %s"
                                .formatted(
                                        proposal.id(),
                                        Durations.moment(proposal.stored().expires()),
                                        Set.of(Status.PASSED, Status.VETO_TIMELOCK)
                                                        .contains(proposal.statusAt(appraisal.at()))
                                                ? "It passed without it."
                                                : "If it is still wanted, it must be proposed again.")));
    }

    private Verdict early(long next) {
        String first = inbox.book()
                .at(request.signer(), next)
                .map(other -> ", \"" + other.heading() + "\",")
                .orElse("");
        return is(
                State.EARLY,
                "It has sequence %d, and the key's sequence %d%s must be sent first."
                        .formatted(content.sequence(), next, first));
    }

    private Verdict tried() {
        try {
            Optional<Simulation> run =
                    Simulation.of(inbox.node(), content, inbox.network().keyStyle());
            if (run.filter(trial -> trial.gasUsed() > content.gasLimit()).isPresent()) {
                return is(
                        State.STALE,
                        "It is stale: it now needs more gas than its signer allowed. Sign a fresh request.");
            }
            Optional<FailedExecution> failure = run.flatMap(trial ->
                    FailedExecution.in(trial.events(), appraisal.decoded().own()));
            if (failure.isPresent()) {
                return is(
                        State.WOULD_FAIL,
                        "The messages of proposal " + failure.get().id()
                                + " would fail now, which would end it for good, so it is not sent.");
            }
            return is(
                    State.READY,
                    soundness()
                            + (run.isEmpty()
                                    ? " This node does not simulate, so it may still fail and cost its fee."
                                    : ""));
        } catch (ChainRefusal refusal) {
            return Verdict.of(
                    signed,
                    heading,
                    State.WOULD_FAIL,
                    "It would fail now, so it is not sent. ",
                    refusal.inUnitsOf(inbox.network().amounts()));
        }
    }

    private Verdict is(State state, String explanation) {
        return Verdict.of(signed, heading, state, explanation);
    }
}
