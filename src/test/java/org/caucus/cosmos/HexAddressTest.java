package org.caucus.cosmos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The address is one of Swisstronik's, in both of its spellings. */
class HexAddressTest {

    private static final String HEX = "0x971CD375a8799ca7F2366104e117C5497243C478";
    private static final Address BECH32 = Address.parse("swtr1juwdxadg0xw20u3kvyzwz979f9ey83rcqvgn6m");

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEX,
                " 971CD375a8799ca7F2366104e117C5497243C478\n",
                "0x971cd375a8799ca7f2366104e117c5497243c478",
                "0X971CD375A8799CA7F2366104E117C5497243C478"
            })
    void isReadWithItsChecksumOrInOneCase(String typed) {
        assertThat(HexAddress.resembles(typed)).isTrue();
        assertThat(HexAddress.parse(typed)).isEqualTo(BECH32.bytes());
    }

    @Test
    void isWrittenWithItsChecksum() {
        assertThat(HexAddress.checksummed(BECH32.bytes())).isEqualTo(HEX);
    }

    @Test
    void wrongCapitalAndWrongLengthAreRefused() {
        assertThatThrownBy(() -> HexAddress.parse(HEX.replace("1CD", "1cD"))).hasMessageContaining("wrong checksum");
        assertThatThrownBy(() -> HexAddress.parse(HEX + "00")).hasMessageContaining("exactly 40");
        assertThat(HexAddress.resembles(BECH32.toString())).isFalse();
    }

    @Test
    void keccakIsNotTheStandardsSha3() {
        assertThat(Bytes.hex(Bytes.keccak256(ByteString.EMPTY)))
                .isEqualTo("c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470");
    }
}
