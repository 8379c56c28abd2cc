package org.caucus.wallet.signing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.wallet.network.Network;

/** How a transaction's gas limit is chosen. The whole limit is paid for, used or not. */
public sealed interface Gas {

    /** The limit, or 0 if it needs an estimate and there is none. */
    long limit(OptionalLong estimate);

    default Coin fee(GasPrice price, OptionalLong estimate) {
        return price.feeFor(limit(estimate));
    }

    /** A limit for a fee that the signer has named, whatever the network's price. */
    record Offer(Gas gas, Coin amount) implements Gas {
        @Override
        public long limit(OptionalLong estimate) {
            return gas.limit(estimate);
        }

        @Override
        public Coin fee(GasPrice price, OptionalLong estimate) {
            return amount;
        }
    }

    record Margin(Decimal factor) implements Gas {
        public Margin {
            Network.checkGasMargin(factor);
        }

        @Override
        public long limit(OptionalLong estimate) {
            return factor.value()
                    .multiply(BigDecimal.valueOf(estimate.orElse(0)))
                    .setScale(0, RoundingMode.CEILING)
                    .longValueExact();
        }
    }

    record Limit(long units) implements Gas {

        static final long MAX = 1_000_000_000_000L;

        public Limit {
            if (units < 1 || units > MAX) {
                throw notOne();
            }
        }

        public static Limit parse(String text) {
            if (!text.strip().matches("[0-9]{1,13}")) {
                throw notOne();
            }
            return new Limit(Long.parseLong(text.strip()));
        }

        private static BadValueException notOne() {
            return new BadValueException("A gas limit is a whole number above zero, such as 300000.");
        }

        @Override
        public long limit(OptionalLong estimate) {
            return units;
        }
    }
}
