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
        if (proposal.status() == Status.EXECUTED) {
            return Optional.of("This proposal has been executed.");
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
        return whyCannotVote()
                .or(() -> ballot.filter(cast -> cast.vote() == choice)
                        .map(same -> "You have voted " + Phrases.lower(choice) + " already."));
    }

    public Optional<String> whyCannotExecute() {
        return switch (proposal.status()) {
            case EXECUTED -> Optional.of("This proposal has been executed.");
            case REJECTED -> Optional.of("This proposal was rejected.");
            case OPEN, PENDING -> Optional.of("This proposal has not passed yet.");
            case PASSED -> mayExecute() ? Optional.empty() : Optional.of(executorRule());
        };
    }

    public Optional<String> whyCannotClose() {
        return switch (proposal.status()) {
            case PASSED, EXECUTED -> Optional.of("A proposal that has passed cannot be closed.");
            case OPEN, PENDING -> Optional.of("A proposal can be closed only after its voting period.");
            case REJECTED ->
                proposal.stored().status() == Status.OPEN ? Optional.empty() : Optional.of("This proposal is closed.");
        };
    }

    /** What the voter should know before casting this ballot. */
    public List<Note> consequencesOf(Choice choice) {
        if (proposal.status() != Status.OPEN) {
            return List.of(Note.info("The proposal is already " + Phrases.lower(proposal.status())
                    + ". This ballot is final, and only for the record."));
        }
        Tally others = ballot.map(cast -> proposal.tally().minus(cast.vote(), cast.weight()))
                .orElse(proposal.tally());
        StoredProposal after = proposal.stored().with(Status.OPEN, others.plus(choice, weightThen.orElse(Uint64.ZERO)));
        Status status = after.statusAt(proposal.at());

        List<Note> notes = new ArrayList<>();
        boolean passesAtDeadline = after.threshold().passes(after.votes(), after.totalWeight(), true);
        if (choice != Choice.YES && status == Status.PASSED) {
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
        if (after == Status.REJECTED) {
            return "This ballot is final and decides the proposal: it is rejected.";
        }
        return canChangeBallot() ? "You can change this ballot while the proposal is open." : "This ballot is final.";
    }

    private boolean canChangeBallot() {
        return proposal.stored().allowsRevoting() && proposal.status() == Status.OPEN;
    }

    private boolean mayExecute() {
        return today.settings().letsExecute(identity.address(), this::isMemberNow);
    }

    private String executorRule() {
        return today.settings().executor() instanceof ExecutorRule.Only only
                ? "Only " + SafeText.line(only.address()) + " may execute."
                : "Only members may execute.";
    }
}
