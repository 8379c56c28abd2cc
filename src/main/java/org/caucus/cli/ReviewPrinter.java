package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.proof.Proof;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Review;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/** Writes out a review. What is dangerous comes last, next to the question. */
record ReviewPrinter(Printer print) {

    /** More transfers than this repeat a batch that has just been listed. */
    private static final int MAX_TRANSFERS = 12;

    private static final String INDENT = "  ";

    void of(Review review) {
        print.say("Review: " + review.heading());
        of(review.assessment(), review.notes(), review.facts());
    }

    void of(RequestReview review) {
        print.say("Review: " + review.heading());
        of(review.assessment(), review.notes(), review.facts());
        review.verified().forEach(line -> print.say(INDENT + "Verified here: " + line));
        review.hearsay().forEach(line -> print.say(INDENT + "Only the file's word: " + line));
        if (review.proof().isDue()) {
            print.say(INDENT
                    + (review.proof() instanceof Proof.Verified ? "" : "WARNING: ")
                    + review.proof().finding());
        }
    }

    /** The body of a proposal, under headings. */
    void proposal(List<Action> actions, String description, Effects effects, List<Mark> marks, List<Risk> risks) {
        print.say("\nWhat it does");
        actions(INDENT, actions.isEmpty() ? List.of(Action.of("Nothing: it is only text")) : actions);
        if (!description.isBlank()) {
            // Each line is marked, so that the author's text cannot pass for a part of this report.
            print.say("\nIts author says\n"
                    + description.lines().map(line -> "  | " + line).collect(joining("\n")));
        }
        print.say("\nEffects");
        effects("", effects);
        if (!marks.isEmpty()) {
            print.say("\nIdentity checks");
            marks(marks);
        }
        print.say("\nRisks");
        if (risks.isEmpty()) {
            print.say(INDENT + "Caucus found none.");
        }
        risks(risks);
    }

    private void of(Assessment assessment, List<Note> notes, List<Fact> facts) {
        actions(INDENT, assessment.actions());
        effects("Effects: ", assessment.effects());
        if (!assessment.marks().isEmpty()) {
            marks(assessment.marks());
        }
        print.notes(INDENT, notes);
        Stream<Fact> fingerprints = assessment.fingerprints().stream()
                .map(cited -> new Fact(
                        "Fingerprint", cited.value() + " (" + cited.name().toLowerCase(Locale.ROOT) + ")"));
        print.facts(INDENT, Stream.concat(fingerprints, facts.stream()).toList());
        risks(assessment.risks());
    }

    private void actions(String indent, List<Action> actions) {
        for (Action action : actions) {
            print.say(indent + "- " + (action.decoded() ? "" : "NOT DECODED: ") + action.text());
            actions(indent + INDENT, action.details());
        }
    }

    private void effects(String lead, Effects effects) {
        print.say(INDENT + (effects.outcome() == Effects.Outcome.FAILS ? "WARNING: " : lead) + effects.summary());
        effects.checks()
                .forEach(check -> print.say("    On the host, " + Phrases.lower(check.result()) + ": " + check.text()));
        List<Effects.Transfer> transfers = effects.transfers();
        transfers.stream()
                .limit(MAX_TRANSFERS)
                .map(Effects.Transfer::words)
                .forEach(
                        words -> print.say("    %s from %s to %s".formatted(words.amount(), words.from(), words.to())));
        if (transfers.size() > MAX_TRANSFERS) {
            print.say("    and " + Phrases.count(transfers.size() - MAX_TRANSFERS, "more transfer"));
        }
        print.table(
                INDENT + INDENT,
                Stream.concat(effects.balances().stream().map(Effects.Balance::words), effects.changes().stream())
                        .map(change -> List.of(change.subject() + ":", change.before() + " -> " + change.after()))
                        .toList());
    }

    private void marks(List<Mark> marks) {
        marks.forEach(mark -> print.say(
                "%s%s: %s. %s".formatted(INDENT, mark.subject(), mark.status().words(), mark.finding())));
        print.say(INDENT + Mark.ADVICE);
    }

    private void risks(List<Risk> risks) {
        risks.forEach(risk -> print.say("%s%s (%s): %s"
                .formatted(
                        INDENT,
                        risk.isSevere() ? "SEVERE RISK" : "RISK",
                        risk.code().id(),
                        risk.text())));
    }
}
