package org.caucus.wallet.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafeTextTest {
    @Test
    void ordinaryTextIsLeftAsTyped() {
        assertThat(SafeText.line("R&D <Q3> \"é\" 日本 $1 \\ 🙂")).isEqualTo("R&D <Q3> \"é\" 日本 $1 \\ 🙂");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0000", "0008", "000D", "001B", "009B", "200B", "202E", "2066", "2028", "D800", "E0041"})
    void characterThatHidesOrReordersIsMadeVisible(String code) {
        String text = "a" + Character.toString(Integer.parseInt(code, 16)) + "b";

        assertThat(List.of(SafeText.line(text), SafeText.block(text))).containsOnly("a<U+" + code + ">b");
    }

    @Test
    void onlyABlockKeepsItsLineBreaks() {
        assertThat(SafeText.block("a\r\n\tb")).isEqualTo("a\n\tb");
        assertThat(SafeText.line("a\nb")).isEqualTo("a<U+000A>b");
    }
}
