package org.caucus.wallet.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;

/** An account's voting settings, a line for each. */
public final class SettingsWords {

    private SettingsWords() {}

    /**
     * Describes every setting.
     *
     * @param depositAmount writes a deposit's amount and token
     */
    public static List<Fact> of(Settings settings, Function<Deposit, String> depositAmount) {
        List<Fact> lines = new ArrayList<>();
        lines.add(new Fact("Threshold", Thresholds.describe(settings.threshold())));
        lines.add(new Fact("Voting period", Durations.describe(settings.maxVotingPeriod())));
        lines.add(new Fact(
                "Ballots", settings.revoting() ? "Can be changed while the proposal is open" : "Final once cast"));
        lines.add(new Fact("Execution", execution(settings)));
        lines.add(new Fact("Who may propose", settings.openProposalSubmission() ? "Anyone" : "Members"));
        lines.add(new Fact("Deposit", deposit(settings.depositFor(true), depositAmount)));
        if (settings.openProposalSubmission()) {
            lines.add(new Fact("Deposit of non-members", deposit(settings.depositFor(false), depositAmount)));
        }
        return lines;
    }

    private static String execution(Settings settings) {
        String who = "anyone";
        if (settings.executor() instanceof ExecutorRule.Only only) {
            who = "only " + SafeText.line(only.address());
        } else if (settings.executor() != null) {
            who = "any member";
        }
        if (!settings.automaticExecution()) {
            return "A separate step, by " + who;
        }
        return "Automatic, with the deciding vote" + (settings.executor() == null ? "" : " if cast by " + who);
    }

    private static String deposit(Optional<Deposit> deposit, Function<Deposit, String> amount) {
        return deposit.map(due -> amount.apply(due)
                        + (due.refundFailedProposals() ? ", returned even if rejected" : ", lost if rejected"))
                .orElse("None");
    }
}
