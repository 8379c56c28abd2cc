package org.caucus.wallet.proposal;

import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * A proposal as the chain had it at one block.
 *
 * @param status as the contract evaluates it, which may be ahead of the stored one
 * @param delivery present if it is executed and has sent packets to other chains
 */
public record Proposal(
        Uint64 id,
        Status status,
        StoredProposal stored,
        Fingerprint fingerprint,
        BlockInfo at,
        Optional<Delivery> delivery) {

    /** No contract stores a tally that it could not work out, but a node can tell of one. */
    public Proposal {
        try {
            stored.statusAt(at);
            stored.threshold()
                    .passes(
                            stored.votes(),
                            stored.totalWeight(),
                            stored.expires().hasPassed(at));
        } catch (ArithmeticException | BadValueException impossibleTally) {
            throw new Refusal(
                    "The votes and the threshold of proposal " + id + " do not add up. Distrust whoever gave them.");
        }
    }

    public Proposal(Uint64 id, Status status, StoredProposal stored, Fingerprint fingerprint, BlockInfo at) {
        this(id, status, stored, fingerprint, at, Optional.empty());
    }

    /** Its status in a word, or in a few where "executed" would not be the whole truth. */
    public String standing() {
        return delivery.map(Delivery::heading).orElse(Phrases.words(status));
    }

    /** Safe to show. */
    public String title() {
        return stored.title().isBlank() ? "(no title)" : SafeText.line(stored.title());
    }

    /** Safe to show. */
    public String description() {
        return SafeText.block(stored.description());
    }

    public Tally tally() {
        return stored.votes();
    }

    public Uint64 totalWeight() {
        return stored.totalWeight();
    }

    public boolean hasExpired() {
        return stored.expires().hasPassed(at);
    }

    /**
     * Whether no ballot or step can change what a list shows of it. Until its deadline cw3 takes ballots on a rejected
     * proposal, and DAO DAO on any. Only DAO DAO has a status of its own for one that was closed.
     */
    boolean isSettled() {
        boolean ended = status == stored.statusAt(at) && !status.canRun();
        return ended
                && (stored.daoDao() == null
                        ? status == Status.EXECUTED || hasExpired()
                        : status.isFinal() && hasExpired());
    }

    public String timeLeft() {
        return Durations.timeLeft(stored.expires(), at);
    }

    /** The weight of yes that passes it, given the abstentions so far. */
    public Uint64 yesNeeded() {
        return stored.threshold().yesNeeded(tally(), totalWeight(), hasExpired());
    }

    /** Zero where there is no quorum. */
    public Uint64 turnoutNeeded() {
        return stored.threshold().turnoutNeeded(totalWeight());
    }

    /** "1 yes, 2 needed", and the quorum if there is one. */
    public String progress() {
        String yes = "%s yes, %s needed".formatted(tally().yes(), yesNeeded());
        return turnoutNeeded().isZero() ? yes : yes + "; %s cast, quorum %s".formatted(tally().cast(), turnoutNeeded());
    }

    /** What its status alone does not make plain, if anything. */
    public Optional<String> caveat() {
        if (status == Status.EXECUTION_FAILED || status == Status.VETO_TIMELOCK) {
            return Optional.of(summary());
        }
        return stored.notBefore()
                .filter(end -> status == Status.OPEN && !end.hasPassed(at))
                .map(end -> "However many are in favour, it cannot pass before " + Durations.moment(end) + ".");
    }

    String endOfTimelock() {
        return Durations.moment(
                stored.veto().map(veto -> veto.timelockEnd(stored.expires())).orElse(stored.expires()));
    }

    /** "Proposal 7 is open: 1 yes, 2 needed." */
    public String summary() {
        return switch (status) {
            case OPEN, PENDING -> "Proposal " + id + " is open: " + progress() + ".";
            case PASSED -> "Proposal " + id + " has passed and can be executed.";
            case REJECTED -> "Proposal " + id + " is rejected.";
            case CLOSED -> "Proposal " + id + " was rejected and is closed.";
            case VETOED -> "Proposal " + id + " was vetoed, and will never run.";
            case VETO_TIMELOCK -> "Proposal " + id + " has passed, but can be vetoed until " + endOfTimelock() + ".";
            case EXECUTION_FAILED ->
                "Proposal " + id
                        + " failed when it was executed: none of its actions was carried out, and it cannot be tried again.";
            case EXECUTED ->
                delivery.map(abroad -> "Proposal " + id + " was " + abroad.heading() + ". " + abroad.explanation())
                        .orElse("Proposal " + id + " has been executed.");
        };
    }
}
