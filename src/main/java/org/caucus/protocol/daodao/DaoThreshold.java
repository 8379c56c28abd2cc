package org.caucus.protocol.daodao;

import java.math.BigInteger;
import org.caucus.protocol.json.Union;

/** The rule by which a proposal passes. {@code total} is always the DAO's power when the proposal was made. */
@Union
public sealed interface DaoThreshold {

    BigInteger yesNeeded(Votes votes, BigInteger total, boolean expired);

    /** The most power of no that does not reject the proposal early; below zero if abstentions alone have. */
    BigInteger noTolerated(Votes votes, BigInteger total);

    /** The power that must take part, of whatever position. */
    default BigInteger turnoutNeeded(BigInteger total) {
        return BigInteger.ZERO;
    }

    record AbsoluteCount(BigInteger threshold) implements DaoThreshold {
        @Override
        public BigInteger yesNeeded(Votes votes, BigInteger total, boolean expired) {
            return threshold;
        }

        @Override
        public BigInteger noTolerated(Votes votes, BigInteger total) {
            return total.subtract(votes.abstain()).subtract(threshold);
        }
    }

    record AbsolutePercentage(Share percentage) implements DaoThreshold {
        @Override
        public BigInteger yesNeeded(Votes votes, BigInteger total, boolean expired) {
            return percentage.leastOf(total.subtract(votes.abstain()));
        }

        @Override
        public BigInteger noTolerated(Votes votes, BigInteger total) {
            return percentage.mostAgainst(total.subtract(votes.abstain()));
        }
    }

    record ThresholdQuorum(Share threshold, Share quorum) implements DaoThreshold {
        @Override
        public BigInteger yesNeeded(Votes votes, BigInteger total, boolean expired) {
            return threshold.leastOf(expired ? votes.yes().add(votes.no()) : total.subtract(votes.abstain()));
        }

        @Override
        public BigInteger noTolerated(Votes votes, BigInteger total) {
            return threshold.mostAgainst(total.subtract(votes.abstain()));
        }

        @Override
        public BigInteger turnoutNeeded(BigInteger total) {
            return quorum.leastOf(total);
        }
    }
}
