package org.caucus.wallet.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    private static final Token CAU = new Token("ucau", "CAU", 6);
    private static final Amounts AMOUNTS = new Amounts(List.of(CAU));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1500000ucau  | 1500000    | ucau
            1.5CAU       | 1500000    | ucau
            1,5 cau      | 1500000    | ucau
            1.005CAU     | 1005000    | ucau
            .000001CAU   | 1          | ucau
            1,200.5 CAU  | 1200500000 | ucau
            5UCAU        | 5          | ucau
            1.200,5 CAU  | 1200500000 | ucau
            1 200,5 CAU  | 1200500000 | ucau
            7ibc/27A6    | 7          | ibc/27A6
            7eth         | 7          | eth
            """)
    void amountIsReadExactly(String typed, BigInteger amount, String denom) {
        assertThat(AMOUNTS.parse(typed)).isEqualTo(new Coin(denom, amount));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0000001CAU | too precise
            1,500CAU     | Write 1500 or 1.500
            1.5ucau      | whole number
            0CAU         | more than zero
            15           | a number and its token
            -1CAU        | a number and its token
            1.2.3CAU     | not a number
            1,200,5CAU   | not a number
            12 34CAU     | not a number
            1e6ucau      | exponent
            5CUA         | no token CUA. It has CAU.
            340282366920938463463374607431768211456ucau | larger than
            """)
    void amountThatCouldBeMisreadIsRefused(String typed, String reason) {
        assertThatThrownBy(() -> AMOUNTS.parse(typed))
                .isInstanceOf(BadValueException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void symbolOfTwoTokensIsRefused() {
        Amounts twins = new Amounts(List.of(CAU, new Token("ibc/27A6", "CAU", 18)));

        assertThatThrownBy(() -> twins.parse("1CAU")).hasMessageContaining("Several tokens");
    }

    @Test
    void amountsAreWrittenInDisplayUnitsWhereThoseAreKnown() {
        List<Coin> coins =
                List.of(new Coin("ucau", BigInteger.valueOf(1_200_500_000)), new Coin("uatom", BigInteger.TEN));

        assertThat(AMOUNTS.format(coins)).isEqualTo("1,200.5 CAU and 10 uatom");
        assertThat(AMOUNTS.format(List.of())).isEqualTo("nothing");
    }

    @Property(seed = "21")
    void plainAmountReadsBackUnchanged(
            @ForAll @BigRange(min = "1", max = "340282366920938463463374607431768211455") BigInteger amount) {
        assertThat(AMOUNTS.parse(CAU.plain(amount) + "CAU").amount()).isEqualTo(amount);
    }
}
