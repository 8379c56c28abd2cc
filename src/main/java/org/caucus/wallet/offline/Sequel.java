package org.caucus.wallet.offline;

import java.util.Optional;
import java.util.OptionalLong;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.assess.FailedExecution;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.offline.Verdict.State;
import org.caucus.wallet.signing.ContractEvent;
import org.caucus.wallet.signing.Fate;
import org.caucus.wallet.signing.SentTx;

/** What has become of a signed transaction that was sent, or whose sequence is used. It changes nothing. */
record Sequel(Inbox inbox, SignedTransaction signed, String heading, Decoded decoded) {

    /** What the journal knows of these very bytes. A copy that never got into a block may be sent again. */
    Optional<Verdict> recorded() {
        return inbox.transactions().outbox().recorded().stream()
                .filter(sent -> sent.hash().equals(signed.hash()))
                .findFirst()
                .flatMap(this::recorded);
    }

    /** For one whose key has moved on to that sequence. */
    Verdict overtaken(long next) {
        return indexed().map(this::found).orElseGet(() -> displaced(next));
    }

    /** What a confirmed transaction did. */
    Verdict confirmed(TxResult result, String explanation) {
        Optional<FailedExecution> failure = FailedExecution.in(result.events(), decoded.own());
        if (failure.isPresent()) {
            return new Verdict(
                    signed,
                    heading,
                    State.FAILED,
                    "It is in block %d, but the messages of proposal %s failed: none was carried out, and it cannot be executed again."
                            .formatted(result.height(), failure.get().id()),
                    failure.get().error(),
                    OptionalLong.of(result.height()),
                    Optional.of(failure.get().id()));
        }
        Optional<Uint64> id = decoded.votes().stream()
                .flatMap(vote -> ContractEvent.value(result, vote, "proposal_id").stream())
                .map(Uint64::parse)
                .findFirst();
        String made = id.filter(unused ->
                        decoded.own().all(Deed.Proposing.class).findAny().isPresent())
                .map(number -> " It made proposal " + number + ".")
                .orElse("");
        return new Verdict(
                signed,
                heading,
                State.CONFIRMED,
                explanation + made + Fate.Confirmed.by(result).caveat(),
                "",
                OptionalLong.of(result.height()),
                id);
    }

    Optional<TxResult> indexed() {
        return Occupant.ifKept(() -> inbox.chain().transaction(signed.hash()));
    }

    private Optional<Verdict> recorded(SentTx sent) {
        if (sent.fate() instanceof Fate.Confirmed done) {
            return Optional.of(indexed().map(this::found).orElseGet(() -> unindexed(done)));
        }
        String fate = sent.explanation(inbox.network().amounts());
        if (sent.fate() instanceof Fate.Failed failed && failed.feeSpent()) {
            return Optional.of(is(State.FAILED, "It has been sent before, and failed. " + fate));
        }
        return sent.isUnderWay()
                ? indexed()
                        .map(this::found)
                        .or(() -> Optional.of(is(State.PENDING, "It has been sent already. " + fate)))
                : Optional.empty();
    }

    private Verdict unindexed(Fate.Confirmed done) {
        return new Verdict(
                signed,
                heading,
                done.failedAProposal() ? State.FAILED : State.CONFIRMED,
                done.failedAProposal() ? done.explanation() : sentBefore(done.height()),
                "",
                OptionalLong.of(done.height()),
                Optional.empty());
    }

    private Verdict displaced(long next) {
        Optional<Occupant> occupant = Occupant.of(
                signed.request(), inbox.chain(), inbox.transactions().outbox());
        if (occupant.filter(Occupant::didTheSame).isPresent()) {
            return is(
                    State.SUPERSEDED,
                    "What it asks for has been done, by " + occupant.get()
                            + ". Nothing was sent again, and this file can be deleted.");
        }
        return is(
                State.STALE,
                "It is stale: it was signed for sequence %d, and the key has since moved on to %d, so it can never run now. %s"
                        .formatted(
                                signed.request().content().sequence(),
                                next,
                                occupant.map(other -> "Its place was taken by " + other + ". Sign a fresh request.")
                                        .orElse(
                                                "The node has no record of it, but nodes forget: make sure in the history that it did not run before. Then sign a fresh request.")));
    }

    private Verdict found(TxResult result) {
        return result.outcome().isOk()
                ? confirmed(result, sentBefore(result.height()))
                : Verdict.of(
                        signed,
                        heading,
                        State.FAILED,
                        "It has been sent before, and failed. ",
                        new ChainRefusal(result.outcome())
                                .inUnitsOf(inbox.network().amounts()));
    }

    private static String sentBefore(long height) {
        return "It has been sent before, and succeeded in block " + height + ". Nothing was sent again.";
    }

    private Verdict is(State state, String explanation) {
        return Verdict.of(signed, heading, state, explanation);
    }
}
