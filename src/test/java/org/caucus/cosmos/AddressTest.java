package org.caucus.cosmos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.cosmos.CosmJsVectors.bytes;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressTest {

    /** The Cosmos Hub's fee collector. */
    private static final String KNOWN = "cosmos17xpfvakm2amg962yls6f84z3kell8c5lserqta";

    static Stream<JsonNode> predictableAddresses() {
        return CosmJsVectors.section("predictableAddresses");
    }

    @Test
    void moduleAddressIsThatOfARealChain() {
        assertThat(DerivedAddresses.module("cosmos", "fee_collector")).hasToString(KNOWN);
    }

    @Test
    void firstContractOfTheFirstCodeIsWhereWasmdPutsIt() {
        assertThat(DerivedAddresses.contract("cosmos", 1, 1))
                .hasToString("cosmos14hj2tavq8fpesdwxxcu44rty3hh90vhujrvcmstl4zr3txmfvw9s4hmalr");
    }

    @Test
    void predictableAddressMatchesTheVectorOfWasmd() {
        Address address = DerivedAddresses.predictableContract(
                ByteString.fromHex("13a1fc994cc6d1c81b746ee0c0ff6f90043875e0bf1d9be6b7d779fc978dc2a5"),
                Address.of("purple", ByteString.fromHex("9999999999aaaaaaaaaabbbbbbbbbbcccccccccc")),
                ByteString.fromHex("61"));

        assertThat(address.bytes())
                .isEqualTo(ByteString.fromHex("5e865d3e45ad3e961f77fd77d46543417ced44d924dc3e079b5415ff6775f847"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("predictableAddresses")
    void predictableAddressEqualsThatOfCosmJs(JsonNode vector) {
        Address address = DerivedAddresses.predictableContract(
                bytes(vector.get("checksum")),
                Address.parse(vector.get("creator").asText()),
                Bytes.utf8(vector.get("salt").asText()));

        assertThat(address).hasToString(vector.get("address").asText());
    }

    @Test
    void pastedAddressMayHaveCapitalsAndSpaceButAStoredOneMayNot() {
        String capitals = KNOWN.toUpperCase(Locale.ROOT);

        assertThat(Address.typed("\u00a0" + capitals + "\n")).hasToString(KNOWN);
        assertThatThrownBy(() -> Address.parse(capitals)).hasMessageContaining("lower-case");
    }

    @Test
    void mistypedCharacterIsAWrongChecksum() {
        assertThatThrownBy(() -> Address.parse(KNOWN.replace("xpf", "xpg"))).hasMessageContaining("wrong checksum");
    }

    /** Zero bytes under a sound checksum: of Bech32m, with a bit in the padding, and with a whole group of padding. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "wasm1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqvrpxt5",
                "wasm1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqpgfm28t",
                "wasm1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqfjj0pa"
            })
    void otherSpellingOfTheSameBytesIsNoAddress(String text) {
        assertThat(Address.parse("wasm1qqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqqel32wk")
                        .bytes()
                        .toByteArray())
                .hasSize(20)
                .containsOnly(0);
        assertThatThrownBy(() -> Address.parse(text)).hasMessageContaining("not an address");
    }

    @Test
    void addressOfAnotherChainNamesBothPrefixes() {
        assertThatThrownBy(() -> Address.parse(KNOWN).requirePrefix("caucus"))
                .hasMessageContainingAll("cosmos1", "caucus1");
    }

    /** The last two are valid bech32 and bech32m of no bytes, from BIP 173 and BIP 350. */
    @ParameterizedTest
    @ValueSource(strings = {"", "1", "cosmos1", "correct horse battery", "cosmös1qqqqqqqq", "a12uel5l", "a1lqfn3a"})
    void otherTextIsNoAddress(String text) {
        assertThatThrownBy(() -> Address.parse(text)).isInstanceOf(BadValueException.class);
    }
}
