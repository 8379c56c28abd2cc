package org.caucus.protocol.vote;

import java.math.BigInteger;
import java.util.Optional;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.daodao.DaoThreshold;
import org.caucus.protocol.daodao.Votes;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** The rule by which a proposal passes. {@code total} is always the group's weight when the proposal was made. */
@Union
public sealed interface Threshold {

    String UNREACHABLE = "Not possible to reach required (passing) weight";

    /** The weight of yes at which the proposal passes, given the other ballots. */
    Uint64 yesNeeded(Tally tally, Uint64 total, boolean expired);

    /** The weight that must take part, of whatever choice. */
    default Uint64 turnoutNeeded(Uint64 total) {
        return Uint64.ZERO;
    }

    /** The most weight of no that does not reject the proposal early. */
    Uint64 noTolerated(Tally tally, Uint64 total);

    /** Why the Vote contract refuses this rule for a group of the given weight, in its own words. */
    Optional<String> fault(Uint64 total);

    /** Under a quorum, even a ballot against may be what passes a proposal. */
    default boolean hasQuorum() {
        return this instanceof ThresholdQuorum;
    }

    default boolean passes(Tally tally, Uint64 total, boolean expired) {
        return tally.cast().reaches(turnoutNeeded(total)) && tally.yes().reaches(yesNeeded(tally, total, expired));
    }

    default boolean isRejectedByVotes(Tally tally, Uint64 total) {
        return noTolerated(tally, total).isBelow(tally.no());
    }

    record AbsoluteCount(Uint64 weight) implements Threshold {
        @Override
        public Uint64 yesNeeded(Tally tally, Uint64 total, boolean expired) {
            return weight;
        }

        @Override
        public Uint64 noTolerated(Tally tally, Uint64 total) {
            if (total.isBelow(weight)) {
                throw new ArithmeticException(UNREACHABLE);
            }
            return total.minus(weight);
        }

        @Override
        public Optional<String> fault(Uint64 total) {
            if (weight.isZero()) {
                return Optional.of("Required weight cannot be zero");
            }
            return total.isBelow(weight) ? Optional.of(UNREACHABLE) : Optional.empty();
        }
    }

    record AbsolutePercentage(Decimal percentage) implements Threshold {
        @Override
        public Uint64 yesNeeded(Tally tally, Uint64 total, boolean expired) {
            return need(total.minus(tally.abstain()), percentage);
        }

        @Override
        public Uint64 noTolerated(Tally tally, Uint64 total) {
            return need(total.minus(tally.abstain()), percentage.complement());
        }

        @Override
        public Optional<String> fault(Uint64 total) {
            return majorityFault(percentage);
        }
    }

    record ThresholdQuorum(Decimal threshold, Decimal quorum) implements Threshold {
        @Override
        public Uint64 yesNeeded(Tally tally, Uint64 total, boolean expired) {
            Uint64 counted = expired ? tally.cast() : total;
            return need(counted.minus(tally.abstain()), threshold);
        }

        @Override
        public Uint64 turnoutNeeded(Uint64 total) {
            return need(total, quorum);
        }

        @Override
        public Uint64 noTolerated(Tally tally, Uint64 total) {
            return need(total.minus(tally.abstain()), threshold.complement());
        }

        @Override
        public Optional<String> fault(Uint64 total) {
            return majorityFault(threshold).or(this::quorumFault);
        }

        private Optional<String> quorumFault() {
            if (quorum.isZero()) {
                return Optional.of("Required quorum threshold cannot be zero");
            }
            return quorum.exceeds(Decimal.ONE)
                    ? Optional.of("Not possible to reach required quorum threshold")
                    : Optional.empty();
        }
    }

    /** DAO DAO's rule, so that a wallet can count any account's votes in one way. No cw3 contract takes it. */
    @Written(Written.Form.AS_VALUE)
    record DaoDao(DaoThreshold rule) implements Threshold {
        @Override
        public Uint64 yesNeeded(Tally tally, Uint64 total, boolean expired) {
            return capped(rule.yesNeeded(votes(tally), total.toBigInteger(), expired));
        }

        @Override
        public Uint64 turnoutNeeded(Uint64 total) {
            return capped(rule.turnoutNeeded(total.toBigInteger()));
        }

        @Override
        public Uint64 noTolerated(Tally tally, Uint64 total) {
            return capped(rule.noTolerated(votes(tally), total.toBigInteger()));
        }

        @Override
        public boolean isRejectedByVotes(Tally tally, Uint64 total) {
            return tally.no().toBigInteger().compareTo(rule.noTolerated(votes(tally), total.toBigInteger())) > 0;
        }

        @Override
        public boolean hasQuorum() {
            return rule instanceof DaoThreshold.ThresholdQuorum;
        }

        @Override
        public Optional<String> fault(Uint64 total) {
            return Optional.of("unknown variant `dao_dao`");
        }

        private static Votes votes(Tally tally) {
            return new Votes(
                    tally.yes().toBigInteger(),
                    tally.no().toBigInteger(),
                    tally.abstain().toBigInteger());
        }

        private static Uint64 capped(BigInteger power) {
            return Uint64.of(power.max(BigInteger.ZERO).min(new Uint64(-1).toBigInteger()));
        }
    }

    private static Uint64 need(Uint64 weight, Decimal share) {
        return Uint64.of(share.neededOf(weight.toBigInteger()));
    }

    private static Optional<String> majorityFault(Decimal share) {
        return Decimal.HALF.exceeds(share) || share.exceeds(Decimal.ONE)
                ? Optional.of("Invalid voting threshold percentage, must be in the 0.5-1.0 range")
                : Optional.empty();
    }
}
