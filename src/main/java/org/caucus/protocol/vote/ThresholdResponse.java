package org.caucus.protocol.vote;

import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Union;

/** A {@link Threshold} together with the weight that it is measured against, as queries give it. */
@Union
public sealed interface ThresholdResponse {

    record AbsoluteCount(Uint64 weight, Uint64 totalWeight) implements ThresholdResponse {}

    record AbsolutePercentage(Decimal percentage, Uint64 totalWeight) implements ThresholdResponse {}

    record ThresholdQuorum(Decimal threshold, Decimal quorum, Uint64 totalWeight) implements ThresholdResponse {}

    static ThresholdResponse of(Threshold rule, Uint64 totalWeight) {
        if (rule instanceof Threshold.AbsoluteCount count) {
            return new AbsoluteCount(count.weight(), totalWeight);
        }
        if (rule instanceof Threshold.ThresholdQuorum quorum) {
            return new ThresholdQuorum(quorum.threshold(), quorum.quorum(), totalWeight);
        }
        return new AbsolutePercentage(((Threshold.AbsolutePercentage) rule).percentage(), totalWeight);
    }
}
