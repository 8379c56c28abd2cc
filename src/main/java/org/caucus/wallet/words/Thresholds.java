package org.caucus.wallet.words;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoThreshold;
import org.caucus.protocol.daodao.Share;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.Threshold;

/** The rule by which proposals pass, as typed and as explained. */
public final class Thresholds {

    private Thresholds() {}

    /**
     * Reads {@code 2} or {@code 60%}.
     *
     * @param quorum a percentage, or nothing
     */
    public static Threshold parse(String threshold, Optional<String> quorum) {
        if (threshold.strip().endsWith("%")) {
            Decimal share = Decimal.parsePercent(threshold);
            return quorum.<Threshold>map(turnout -> new Threshold.ThresholdQuorum(share, Decimal.parsePercent(turnout)))
                    .orElseGet(() -> new Threshold.AbsolutePercentage(share));
        }
        if (quorum.isPresent()) {
            throw new BadValueException("A quorum goes only with a threshold in percent, such as 60%.");
        }
        if (!threshold.strip().matches("[0-9]+")) {
            throw new BadValueException("A threshold is a number of votes such as 2, or a share such as 60%.");
        }
        return new Threshold.AbsoluteCount(Uint64.parse(threshold.strip()));
    }

    /** The rule by itself: "2 votes in favour", "60% in favour, with a quorum of 40%". */
    public static String describe(Threshold rule) {
        if (rule instanceof Threshold.DaoDao dao) {
            return Phrases.capitalised(describe(dao.rule()));
        }
        if (rule instanceof Threshold.AbsoluteCount count) {
            return Phrases.count(count.weight(), "vote") + " in favour";
        }
        if (rule instanceof Threshold.ThresholdQuorum quorum) {
            return quorum.threshold().percent() + " in favour, with a quorum of "
                    + quorum.quorum().percent();
        }
        return ((Threshold.AbsolutePercentage) rule).percentage().percent() + " in favour";
    }

    /** "a majority", "60%". */
    public static String describe(Share share) {
        return share instanceof Share.Percent percent ? percent.share().percent() : "a majority";
    }

    private static String describe(DaoThreshold rule) {
        if (rule instanceof DaoThreshold.AbsoluteCount count) {
            return Phrases.count(count.threshold(), "vote") + " in favour";
        }
        if (rule instanceof DaoThreshold.ThresholdQuorum quorum) {
            return describe(quorum.threshold()) + " in favour, with a quorum of " + describe(quorum.quorum());
        }
        return describe(((DaoThreshold.AbsolutePercentage) rule).percentage()) + " in favour";
    }

    /** What the rule means for these members, in a sentence or two. */
    public static String explain(Threshold rule, List<Member> members) {
        Uint64 total = Member.totalWeight(members);
        String enough = enough(rule, members, total);
        if (rule instanceof Threshold.ThresholdQuorum quorum) {
            return ("A proposal passes at once when %s yes. Otherwise it passes at its deadline if at least %s of the %s"
                            + " were cast and %s of those, abstentions aside, are yes.")
                    .formatted(
                            enough,
                            rule.turnoutNeeded(total),
                            Phrases.count(total, "vote"),
                            quorum.threshold().percent());
        }
        String abstentions = rule instanceof Threshold.AbsolutePercentage ? " Abstentions lower that bar." : "";
        return "A proposal passes when " + enough + " yes." + abstentions;
    }

    private static String enough(Threshold rule, List<Member> members, Uint64 total) {
        Uint64 yes = rule.yesNeeded(Tally.EMPTY, total, false);
        Uint64 needed = Collections.max(List.of(yes, rule.turnoutNeeded(total)));
        List<Uint64> weights = members.stream()
                .map(Member::weight)
                .filter(weight -> !weight.isZero())
                .toList();
        if (Set.copyOf(weights).size() != 1 || total.isBelow(needed)) {
            return "members who hold %s of the %s vote".formatted(needed, Phrases.count(total, "vote"));
        }
        BigInteger each = weights.get(0).toBigInteger();
        int heads = needed.toBigInteger()
                .add(each)
                .subtract(BigInteger.ONE)
                .divide(each)
                .intValue();
        String noun = weights.size() == members.size() ? "member" : "voting member";
        if (weights.size() == 1) {
            return "the only " + noun + " votes";
        }
        if (heads == weights.size()) {
            return (heads == 2 ? "both " : "all " + heads + " ") + noun + "s vote";
        }
        return "any %d of these %d %ss %s".formatted(heads, weights.size(), noun, heads == 1 ? "votes" : "vote");
    }
}
