package org.caucus.protocol.nft;

import java.math.BigInteger;
import java.util.Optional;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.json.Union;

/** How much of the collection must be staked before the DAO takes proposals. */
@Union
public sealed interface ActiveThreshold {

    /** How many must be staked, of a collection of that size. */
    BigInteger needed(BigInteger supply);

    /** Whether a single staked NFT is enough, however large the collection. */
    static boolean letsOneDecide(Optional<ActiveThreshold> threshold) {
        return threshold.map(new AbsoluteCount(BigInteger.ONE)::equals).orElse(true);
    }

    record AbsoluteCount(BigInteger count) implements ActiveThreshold {
        @Override
        public BigInteger needed(BigInteger supply) {
            return count;
        }
    }

    record Percentage(Decimal percent) implements ActiveThreshold {
        /** The contract never counts nothing as enough. */
        @Override
        public BigInteger needed(BigInteger supply) {
            return percent.neededOf(supply).max(BigInteger.ONE);
        }
    }
}
