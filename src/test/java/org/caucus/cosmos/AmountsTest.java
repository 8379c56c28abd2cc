package org.caucus.cosmos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {

    private static final Uint64 HIGHEST = Uint64.parse("18446744073709551615");

    @Test
    void unsignedNumbersGoBeyondALong() {
        assertThat(HIGHEST).isGreaterThan(Uint64.of(Long.MAX_VALUE));
        assertThat(Uint64.of(Long.MAX_VALUE).plus(Uint64.ONE)).hasToString("9223372036854775808");
        assertThat(HIGHEST.toBigInteger()).isEqualTo("18446744073709551615");
    }

    @Test
    void unsignedArithmeticNeverWraps() {
        assertThatThrownBy(() -> HIGHEST.plus(Uint64.ONE)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Uint64.ZERO.minus(Uint64.ONE)).isInstanceOf(ArithmeticException.class);
    }

    @ParameterizedTest
    @CsvSource({"60%, 0.6", "66.67 %, 0.6667", "'12,5', 0.125", "100, 1"})
    void percentageIsReadExactly(String typed, String share) {
        assertThat(Decimal.parsePercent(typed)).hasToString(share);
    }

    @Test
    void sumSortsMergesAndDropsZeros() {
        Coins sum = Coins.of(Coin.of(1, "ucau"), Coin.of(0, "ujuno"), Coin.of(2, "uatom"), Coin.of(3, "ucau"));

        assertThat(sum).hasToString("2uatom,4ucau");
    }

    @Test
    void coinsAsGivenMustBeSortedUniquePositiveAndWellNamed() {
        Coin one = Coin.of(1, "ucau");

        assertThat(List.of(
                        List.of(one, Coin.of(1, "uatom")),
                        List.of(one, one),
                        List.of(Coin.of(0, "ucau")),
                        List.of(Coin.of(1, "u"))))
                .allSatisfy(list -> assertThatThrownBy(() -> new Coins(list)).isInstanceOf(BadValueException.class));
    }

    @ParameterizedTest
    @CsvSource({"200000, 5000ucau", "200001, 5001ucau", "1, 1ucau"})
    void feeIsRoundedUp(long gas, String fee) {
        assertThat(new GasPrice(Decimal.parse("0.025"), "ucau").feeFor(gas)).hasToString(fee);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 0 CAU", "1 | 0.000001 CAU", "1200500000 | 1,200.5 CAU", "10000000 | 10 CAU"})
    void tokenIsShownExactly(BigInteger baseUnits, String shown) {
        assertThat(new Token("ucau", "CAU", 6).format(baseUnits)).isEqualTo(shown);
    }
}
