package org.caucus.protocol.daodao;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** A part of some voting power. */
@Union
public sealed interface Share {

    /** The least power that makes up this part of the whole. */
    BigInteger leastOf(BigInteger whole);

    /** The most power that can be against while the rest could still make up this part. */
    BigInteger mostAgainst(BigInteger whole);

    /** More than half. */
    record Majority() implements Share {
        @Override
        public BigInteger leastOf(BigInteger whole) {
            return whole.shiftRight(1).add(BigInteger.ONE);
        }

        @Override
        public BigInteger mostAgainst(BigInteger whole) {
            return whole.subtract(leastOf(whole));
        }
    }

    @Written(Written.Form.AS_VALUE)
    record Percent(Decimal share) implements Share {

        /** The contract lets nothing pass on a whole of zero. */
        @Override
        public BigInteger leastOf(BigInteger whole) {
            return whole.signum() == 0 ? BigInteger.ONE : share.neededOf(whole);
        }

        @Override
        public BigInteger mostAgainst(BigInteger whole) {
            return whole.signum() == 0
                    ? BigInteger.ONE.negate()
                    : new BigDecimal(whole)
                            .multiply(BigDecimal.ONE.subtract(share.value()))
                            .setScale(0, RoundingMode.FLOOR)
                            .toBigInteger();
        }
    }
}
