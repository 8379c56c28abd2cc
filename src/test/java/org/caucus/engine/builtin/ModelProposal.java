package org.caucus.engine.builtin;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.caucus.engine.Person;

/** A proposal as the rules describe it, in whole numbers and with none of the contract's code. */
final class ModelProposal {

    /**
     * A threshold.
     *
     * @param count the yes weight needed, or 0 to go by percent
     * @param quorum in percent, or 0 for none
     */
    record Rule(int count, int percent, int quorum) {
        String json() {
            if (count > 0) {
                return "{'absolute_count':{'weight':%s}}".formatted(count);
            }
            return quorum == 0
                    ? "{'absolute_percentage':{'percentage':'%s'}}".formatted(BigDecimal.valueOf(percent, 2))
                    : "{'threshold_quorum':{'threshold':'%s','quorum':'%s'}}"
                            .formatted(BigDecimal.valueOf(percent, 2), BigDecimal.valueOf(quorum, 2));
        }
    }

    private final Rule rule;
    private final Map<Person, Integer> weights;
    private final Map<Person, String> ballots = new HashMap<>();
    private Duration age = Duration.ZERO;
    private boolean passed;

    ModelProposal(Rule rule, Map<Person, Integer> weights) {
        this.rule = rule;
        this.weights = Map.copyOf(weights);
    }

    void cast(Person voter, String choice) {
        ballots.put(voter, choice);
        passed |= passes();
    }

    void age(Duration by) {
        age = age.plus(by);
        passed |= passes();
    }

    boolean hasPassed() {
        return passed;
    }

    boolean hasExpired() {
        return age.compareTo(Dao.PERIOD) >= 0;
    }

    private boolean passes() {
        int total = weights.values().stream().mapToInt(Integer::intValue).sum();
        int turnout = weightOf("yes") + weightOf("no") + weightOf("abstain") + weightOf("veto");
        if (rule.count() > 0) {
            return weightOf("yes") >= rule.count();
        }
        int base = (rule.quorum() > 0 && hasExpired() ? turnout : total) - weightOf("abstain");
        return 100 * turnout >= rule.quorum() * total && 100 * weightOf("yes") >= rule.percent() * base;
    }

    private int weightOf(String choice) {
        return ballots.entrySet().stream()
                .filter(ballot -> ballot.getValue().equals(choice))
                .mapToInt(ballot -> weights.getOrDefault(ballot.getKey(), 0))
                .sum();
    }
}
