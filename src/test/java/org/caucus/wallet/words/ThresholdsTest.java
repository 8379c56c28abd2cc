package org.caucus.wallet.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Threshold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2   | 1 1 1 | any 2 of these 3 members vote yes.
            1   | 1 1 1 | any 1 of these 3 members votes yes.
            3   | 1 1 1 | all 3 members vote yes.
            2   | 1 1   | both members vote yes.
            1   | 1     | the only member votes yes.
            6   | 5 5 5 | any 2 of these 3 members vote yes.
            2   | 1 1 0 | both voting members vote yes.
            4   | 3 2 1 | members who hold 4 of the 6 votes vote yes.
            60% | 1 1 1 | any 2 of these 3 members vote yes. Abstentions lower that bar.
            67% | 1 1 1 | all 3 members vote yes. Abstentions lower that bar.
            """)
    void thresholdIsExplainedForItsMembers(String threshold, String weights, String sentence) {
        assertThat(Thresholds.explain(Thresholds.parse(threshold, Optional.empty()), members(weights)))
                .isEqualTo("A proposal passes when " + sentence);
    }

    @Test
    void quorumIsExplainedWithBothWaysToPass() {
        Threshold rule = Thresholds.parse("60%", Optional.of("40%"));

        assertThat(Thresholds.describe(rule)).isEqualTo("60% in favour, with a quorum of 40%");
        assertThat(Thresholds.explain(rule, members("1 1 1 1 1")))
                .contains("at once when any 3 of these 5 members vote yes")
                .contains("at its deadline if at least 2 of the 5 votes were cast and 60% of those");
    }

    @ParameterizedTest
    @CsvSource({"two,", "0.6,", "-1,", "x%,", "2, 40%", "60%, many"})
    void unclearThresholdIsRefused(String threshold, String quorum) {
        assertThatThrownBy(() -> Thresholds.parse(threshold, Optional.ofNullable(quorum)))
                .isInstanceOf(BadValueException.class);
    }

    private static List<Member> members(String weights) {
        String[] each = weights.split(" ");
        return IntStream.range(0, each.length)
                .mapToObj(
                        seat -> new Member(DerivedAddresses.module("caucus", "seat " + seat), Uint64.parse(each[seat])))
                .toList();
    }
}
