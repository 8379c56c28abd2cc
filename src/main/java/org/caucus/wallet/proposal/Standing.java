package org.caucus.wallet.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Ballot;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * Where one of the user's identities stands on one proposal, and so what it can do.
 *
 * @param weightThen its weight when the proposal was made; nothing if it was no member
 */
public record Standing(
        Identity identity,
        Proposal proposal,
        Constitution today,
        Optional<Uint64> weightThen,
        Optional<Ballot> ballot) {

    public boolean isMemberNow() {
        return today.weightOf(identity.address()).isPresent();
    }

    public Optional<String> whyCannotVote() {
        if (proposal.status().isFinal()) {
            return Optional.of(end());
        }
        if (proposal.hasExpired()) {
            return Optional.of("The voting period has ended.");
        }
        if (weightThen.isEmpty()) {
            return Optional.of(
                    isMemberNow() ? "You joined after this was proposed." : "You are not a member of this account.");
        }
        if (weightThen.get().isZero()) {
            return Optional.of("Your weight was 0 when this was proposed.");
        }
        if (ballot.isPresent() && !canChangeBallot()) {
            return Optional.of("You voted " + Phrases.lower(ballot.get().vote()) + ", and that ballot is final.");
        }
        return Optional.empty();
    }

    public Optional<String> whyCannotVote(Choice choice) {
        if (!proposal.stored().choices().contains(choice)) {
            return Optional.of("This account has no " + Phrases.lower(choice) + " ballot. Vote yes, no or abstain.");
        }
        return whyCannotVote()
                .or(() -> ballot.filter(cast -> cast.vote() == choice)
                        .map(same -> "You have voted " + Phrases.lower(choice) + " already."));
    }

    public Optional<String> whyCannotExecute() {
        return switch (proposal.status()) {
            case EXECUTED, CLOSED, EXECUTION_FAILED, VETOED -> Optional.of(end());
            case VETO_TIMELOCK ->
                proposal.stored()
                                .veto()
                                .filter(veto ->
                                        veto.earlyExecute() && veto.vetoer().equals(identity.address()))
                                .isPresent()
                        ? Optional.empty()
                        : Optional.of(
                                "It has passed, but waits for a possible veto until " + proposal.endOfTimelock() + ".");
            case REJECTED -> Optional.of("This proposal was rejected.");
            case OPEN, PENDING -> Optional.of("This proposal has not passed yet.");
            case PASSED -> mayExecute() ? Optional.empty() : Optional.of(executorRule());
        };
    }

    public Optional<String> whyCannotClose() {
        return switch (proposal.status()) {
            case CLOSED, VETOED -> Optional.of(end());
            case PASSED, EXECUTED, EXECUTION_FAILED, VETO_TIMELOCK ->
                Optional.of("A proposal that has passed cannot be closed.");
            case OPEN, PENDING ->
                Optional.of(
                        proposal.stored().with(Status.REJECTED).awaitsClosing()
                                ? "A proposal can be closed only once it is rejected."
                                : "A proposal can be closed only after its voting period.");
            case REJECTED ->
                proposal.stored().awaitsClosing() ? Optional.empty() : Optional.of("This proposal is closed.");
        };
    }

    /** What the voter should know before casting this ballot. */
    public List<Note> consequencesOf(Choice choice) {
        if (proposal.status() != Status.OPEN) {
            return List.of(Note.info("The proposal is already "
                    + (proposal.status() == Status.VETO_TIMELOCK ? "passed" : proposal.standing())
                    + ". This ballot is final, and only for the record."));
        }
        Tally others = ballot.map(cast -> proposal.tally().minus(cast.vote(), cast.weight()))
                .orElse(proposal.tally());
        StoredProposal after = proposal.stored().with(Status.OPEN, others.plus(choice, weightThen.orElse(Uint64.ZERO)));
        Status status = after.statusAt(proposal.at());

        List<Note> notes = new ArrayList<>();
        boolean passesAtDeadline = after.threshold().passes(after.votes(), after.totalWeight(), true);
        if (status == Status.OPEN && after.threshold().passes(after.votes(), after.totalWeight(), false)) {
            String early = "With this ballot counted, it has enough votes, but cannot pass before "
                    + Durations.moment(after.notBefore().orElse(after.expires())) + ".";
            notes.add(choice == Choice.YES ? Note.info(early) : Note.warning(early));
        } else if (choice != Choice.YES && (status == Status.PASSED || status == Status.VETO_TIMELOCK)) {
            notes.add(
                    Note.warning(
                            "Although it is not a yes, this ballot makes the proposal pass: it lowers the bar or completes the quorum."));
        } else if (choice != Choice.YES && status == Status.OPEN && passesAtDeadline) {
            notes.add(
                    Note.warning(
                            "With this ballot counted, the proposal passes at its deadline unless more members vote against it."));
        }
        notes.add(Note.info(finality(status)));
        return notes;
    }

    private String finality(Status after) {
        if (after == Status.PASSED) {
            boolean runsNow = today.settings().automaticExecution() && mayExecute();
            return "This ballot is final and decides the proposal: it passes"
                    + (runsNow ? " and is executed at once." : ", and can then be executed at any time.");
        }
        if (after == Status.VETO_TIMELOCK) {
            return "This ballot is final and decides the proposal: it passes, and can be vetoed until "
                    + proposal.endOfTimelock() + ".";
        }
        if (after == Status.REJECTED) {
            return "This ballot is final and decides the proposal: it is rejected.";
        }
        return canChangeBallot() ? "You can change this ballot while the proposal is open." : "This ballot is final.";
    }

    private String end() {
        return switch (proposal.status()) {
            case CLOSED -> "This proposal is closed.";
            case VETOED -> "This proposal was vetoed.";
            case EXECUTION_FAILED -> "This proposal's execution failed, and cannot be tried again.";
            default -> "This proposal has been executed.";
        };
    }

    private boolean canChangeBallot() {
        return proposal.stored().allowsRevoting() && proposal.status() == Status.OPEN;
    }

    private boolean mayExecute() {
        return today.letsExecute(identity.address(), weightThen);
    }

    private String executorRule() {
        return today.settings().executor() instanceof ExecutorRule.Only only
                ? "Only " + SafeText.line(only.address()) + " may execute."
                : "Only members may execute" + (isMemberNow() ? ", and you had no vote when this was proposed." : ".");
    }
}
