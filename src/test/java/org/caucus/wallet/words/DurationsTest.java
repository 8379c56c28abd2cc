package org.caucus.wallet.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.cw.Expiration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({"7d, P7D", "1d 12h, PT36H", "2 Weeks, P14D", "90min, PT90M", "1h30m45s, PT1H30M45S"})
    void lengthOfTimeIsRead(String typed, Duration expected) {
        assertThat(Durations.parse(typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "7", "-1d", "1.5h", "1 month", "500ms", "0s", "36501d", "999999999999w", "0 blocks"})
    void unclearOrAbsurdLengthIsRefused(String typed) {
        assertThatThrownBy(() -> Durations.parseSpan(typed)).isInstanceOf(BadValueException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1w|7 days",
                "90061s|1 day, 1 hour, 1 minute and 1 second",
                "100blocks|100 blocks",
                "1 block|1 block"
            })
    void votingPeriodIsDescribedExactly(String typed, String words) {
        assertThat(Durations.describe(Durations.parseSpan(typed))).isEqualTo(words);
    }

    @Test
    void timeLeftCountsDownAndThenNamesTheEnd() {
        Instant start = Instant.parse("2027-01-04T09:00:00Z");
        BlockInfo first = block(10, start);
        Expiration inAWeek = Durations.parseSpan("7d").after(first);
        Expiration inFiveBlocks = Durations.parseSpan("5 blocks").after(first);
        BlockInfo soon = block(14, start.plusSeconds(1));
        BlockInfo late = block(15, start.plus(Duration.ofDays(7)));

        assertThat(Durations.timeLeft(inAWeek, soon)).isEqualTo("6 days and 23 hours left");
        assertThat(Durations.timeLeft(inAWeek, late)).isEqualTo("Ended 11 Jan 2027, 09:00 UTC");
        assertThat(Durations.timeLeft(inFiveBlocks, soon)).isEqualTo("1 block left");
        assertThat(Durations.timeLeft(inFiveBlocks, late)).isEqualTo("Ended at block 15");
    }

    private static BlockInfo block(long height, Instant time) {
        return new BlockInfo(height, time);
    }
}
