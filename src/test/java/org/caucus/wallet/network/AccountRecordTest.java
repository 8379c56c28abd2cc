package org.caucus.wallet.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.rpc.mock.Wire.message;
import static org.caucus.rpc.mock.Wire.text;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.rpc.client.Patience;
import org.caucus.rpc.client.RpcChain;
import org.caucus.rpc.mock.MockNode;
import org.caucus.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The hexadecimal records were encoded by cosmjs-types, for account number 77 at sequence 300. */
class AccountRecordTest {
    private static final Address ADDRESS = Address.parse("cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4");
    private static final String NEW =
            "0a2d636f736d6f733139726c34636d32686d7238616679346b6c6470787a33666b61346a6775713061757164616c34";
    private static final String PLAIN = NEW + "184d20ac02";
    private static final String DELAYED = "0a440a34" + PLAIN + "120a0a057561746f6d1201352809";

    private final MockNode mock = MockNode.echoing();
    private final RpcChain chain =
            new RpcChain(List.of(mock.uri()), Optional.empty(), Patience.USUAL, new TestClock(), wait -> {});
    private final Node node = new Node(chain);

    @AfterEach
    void close() {
        chain.close();
        mock.close();
    }

    static Stream<Arguments> records() {
        // Ethermint's and Injective's EthAccount: base_account = 1, code_hash = 2.
        ByteString ethereum = message(1, Bytes.fromHex(PLAIN)).concat(text(2, "0xc5d2460186f7"));
        return Stream.of(
                Arguments.of("/cosmos.auth.v1beta1.BaseAccount", PLAIN),
                Arguments.of("/cosmos.vesting.v1beta1.DelayedVestingAccount", DELAYED),
                Arguments.of("/cosmos.vesting.v1beta1.ContinuousVestingAccount", DELAYED + "1004"),
                Arguments.of("/cosmos.vesting.v1beta1.PeriodicVestingAccount", DELAYED + "10041a020805"),
                Arguments.of("/ethermint.types.v1.EthAccount", Bytes.hex(ethereum)),
                Arguments.of("/injective.types.v1beta1.EthAccount", Bytes.hex(ethereum)));
    }

    private void chainHolds(String type, String hex) {
        mock.on("Account", call -> call.value(message(1, text(1, type), message(2, Bytes.fromHex(hex)))));
    }

    @ParameterizedTest
    @MethodSource("records")
    void numberAndSequenceAreReadFromEveryKind(String type, String hex) {
        chainHolds(type, hex);

        assertThat(node.account(ADDRESS)).contains(new AccountNumbers(77, 300, 7, Optional.empty()));
    }

    @Test
    void firstAccountOfAChainHasNumberZero() {
        chainHolds("/cosmos.auth.v1beta1.BaseAccount", NEW);

        assertThat(node.account(ADDRESS)).contains(new AccountNumbers(0, 0, 7, Optional.empty()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ff", "0801", "0a056f74686572184d"})
    void recordWithoutThisAddressIsNeverReadAsZeros(String hex) {
        chainHolds("/other.Account", hex);

        assertThatThrownBy(() -> node.account(ADDRESS))
                .hasMessage("Caucus cannot read accounts of the type /other.Account.");
    }

    @Test
    void onlyNotFoundMeansThatThereIsNoAccount() {
        mock.on(
                "Account",
                call -> call.refusal(
                        22, "rpc error: code = NotFound desc = account " + ADDRESS + " not found: key not found"));
        assertThat(node.account(ADDRESS)).isEmpty();

        mock.on("Account", call -> call.refusal(6, "unknown query path: unknown request"));
        assertThatThrownBy(() -> node.account(ADDRESS)).isInstanceOf(ChainRefusal.class);
    }
}
