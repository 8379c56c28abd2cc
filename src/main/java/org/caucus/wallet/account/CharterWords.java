package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoDeposit;
import org.caucus.protocol.daodao.DaoThreshold;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.SubmissionPolicy;
import org.caucus.protocol.daodao.Veto;
import org.caucus.protocol.daodao.Votes;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.Thresholds;

/**
 * A DAO DAO DAO's rules, a line for each.
 *
 * @param name writes an address
 * @param amount writes a deposit's amount and token
 */
public record CharterWords(Function<Address, String> name, Function<Deposit, String> amount) {

    public List<Fact> of(Charter charter) {
        DaoDeposit deposit = charter.deposit();
        return Stream.concat(
                        of(charter.config()).stream(),
                        Stream.of(
                                new Fact("Who may propose", of(charter.submissionPolicy())),
                                new Fact("Deposit", deposit == null ? "None" : of(deposit))))
                .toList();
    }

    public List<Fact> of(ModuleConfig config) {
        return List.of(
                new Fact("Threshold", Thresholds.describe(new Threshold.DaoDao(config.threshold()))),
                new Fact("Voting period", Durations.describe(config.maxVotingPeriod())),
                new Fact(
                        "Minimum voting period",
                        config.minVotingPeriod() == null ? "None" : Durations.describe(config.minVotingPeriod())),
                new Fact(
                        "Ballots",
                        config.allowRevoting()
                                ? "Can be changed, so nothing is decided before the deadline"
                                : "Final once cast"),
                new Fact(
                        "Execution",
                        "A separate step, by "
                                + (config.onlyMembersExecute() ? "anyone who could vote on the proposal" : "anyone")),
                new Fact(
                        "If execution fails",
                        config.closeProposalOnExecutionFailure()
                                ? "The proposal ends for good"
                                : "It can be tried again"),
                new Fact(
                        "Veto",
                        config.veto() == null
                                ? "None"
                                : "By " + name.apply(config.veto().vetoer()) + ", " + reach(config.veto())));
    }

    public String of(SubmissionPolicy policy) {
        String who = "anyone";
        if (policy instanceof SubmissionPolicy.Specific specific) {
            List<String> admitted = Stream.concat(
                            specific.daoMembers() ? Stream.of("members with voting power") : Stream.empty(),
                            specific.allowlist().stream().map(name))
                    .toList();
            who = admitted.isEmpty() ? "nobody" : (specific.daoMembers() ? "" : "only ") + Phrases.list(admitted);
        }
        return Phrases.capitalised(who)
                + (policy.denylist().isEmpty()
                        ? ""
                        : ", but not "
                                + Phrases.list(
                                        policy.denylist().stream().map(name).toList()));
    }

    public String of(DaoDeposit deposit) {
        return amount.apply(Deposits.of(deposit)) + ", " + of(deposit.refundPolicy());
    }

    public static String of(DaoDeposit.Refund policy) {
        return switch (policy) {
            case ALWAYS -> "returned when the proposal is executed, closed or vetoed";
            case ONLY_PASSED -> "returned only when the proposal is executed";
            case NEVER -> "never returned";
        };
    }

    /** When a vetoer can act. */
    public static String reach(Veto veto) {
        return (veto.vetoBeforePassed() ? "from its making" : "from its passing") + " until "
                + Durations.describe(veto.timelockDuration()) + " after a proposal's deadline"
                + (veto.earlyExecute() ? "; it alone can execute one before then" : "");
    }

    /** What the rule means for a DAO of that much power, in a sentence or two. */
    static String explain(ModuleConfig config, Uint64 totalPower) {
        if (totalPower.isZero()) {
            return "Nobody has voting power yet, so no proposal can pass.";
        }
        BigInteger total = totalPower.toBigInteger();
        DaoThreshold rule = config.threshold();
        String all = Phrases.count(total, "vote");
        String yes = "members who hold %s of the %s vote yes"
                .formatted(rule.yesNeeded(Votes.NONE, total, false).max(rule.turnoutNeeded(total)), all);
        String early = config.minVotingPeriod() == null
                ? ""
                : ", but not in its first " + Durations.describe(config.minVotingPeriod());
        String passing = config.allowRevoting()
                ? "A proposal passes at its deadline if " + yes + "."
                : "A proposal passes when " + yes + early + ".";
        if (rule instanceof DaoThreshold.ThresholdQuorum quorum) {
            String late =
                    " passes at its deadline if at least %s of the %s were cast and %s of those, abstentions aside, are yes."
                            .formatted(rule.turnoutNeeded(total), all, Thresholds.describe(quorum.threshold()));
            passing = config.allowRevoting() ? "A proposal" + late : passing + " Otherwise it" + late;
        }
        return passing
                + (rule instanceof DaoThreshold.AbsolutePercentage ? " Abstentions lower that bar." : "")
                + (config.veto() == null ? "" : " It then waits out the time for a veto.");
    }
}
