package org.caucus.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A measurement and its baseline, in one unit.
 *
 * @param against what the baseline measures
 */
record Figure(String work, double value, String against, double baseline, String unit, Goal goal) {

    static final String HEADING = "| Work | Caucus | Baseline | Ratio | Goal |\n|---|---|---|---|---|";

    boolean meetsGoal() {
        return goal.isMetBy(value / baseline);
    }

    /** A row of a Markdown table. */
    String row() {
        String verdict = goal instanceof Goal.None ? "" : goal.words() + (meetsGoal() ? ": met" : ": MISSED");
        return "| %s | %s %s | %s %s, %s | %s | %s |"
                .formatted(
                        work,
                        rounded(value),
                        unit,
                        rounded(baseline),
                        unit,
                        against,
                        rounded(value / baseline),
                        verdict);
    }

    private static String rounded(double number) {
        return new BigDecimal(number, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
