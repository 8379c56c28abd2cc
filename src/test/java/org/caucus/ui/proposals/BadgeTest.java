package org.caucus.ui.proposals;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.wallet.ibc.Delivery;
import org.caucus.wallet.ibc.Packet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadgeTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAILED    | false | Executed here, failed on the host   | problem
            FAILED    | true  | Executed here, partly failed abroad | problem
            TIMED_OUT | true  | Executed here, partly failed abroad | problem
            PENDING   | true  | Executed here, partly done abroad   | caution
                      | true  | Executed here, partly done abroad   | caution
            """)
    void executionThatPartlySucceededAbroadSaysSo(Packet.State worst, boolean partial, String text, String tone) {
        assertThat(Badge.of(new Delivery(worst, partial, ""))).isEqualTo(new Badge(text, tone));
    }
}
