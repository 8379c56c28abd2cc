package org.caucus.protocol.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.AbstractAccount;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccountResponse;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActor;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateAuthenticator;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryGetAuthorityResponse;
import org.caucus.cosmos.proto.abstractaccount.QuerySupportedProxiesResponse;
import org.caucus.protocol.Literals;
import org.caucus.protocol.proto.TypedJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WireTest {

    private static final Address GOV = Address.parse("dchain10d07y265gmmuvt4z0w9aw880jnsr700jz0hu9t");

    /** The bytes are what D-Chain's bindings, the crate dchain-sdk-proto 0.11.0, encode for the same values. */
    static Stream<Arguments> ofTheCrate() {
        return Stream.of(
                arguments(
                        AbstractAccount.newBuilder()
                                .setAddress("a")
                                .setAccountNumber(7)
                                .setSequence(300),
                        "0a0161100718ac02"),
                arguments(
                        MsgRegisterAccount.newBuilder()
                                .setSender("s")
                                .setCodeId(12)
                                .setMsg(Bytes.utf8("{}"))
                                .addFunds(Coin.of(5, "udt").toProto())
                                .setSalt(Bytes.utf8("a")),
                        "0a0173100c1a027b7d22080a037564741201352a0161"),
                arguments(
                        MsgRegisterAccountResponse.newBuilder().setAddress("a").setData(Bytes.fromHex("01")),
                        "0a0161120101"),
                arguments(
                        MsgUpdateActor.newBuilder()
                                .setSender("s")
                                .setActor("validator")
                                .setAddress("a"),
                        "0a0173120976616c696461746f721a0161"),
                arguments(
                        MsgUpdateAuthenticator.newBuilder()
                                .setSender("s")
                                .setAuthenticator("default")
                                .setAddress("a"),
                        "0a0173120764656661756c741a0161"),
                arguments(
                        MsgUpdateSupportedProxies.newBuilder().setSender("s").putProxies(4, true),
                        "0a0173120408041001"),
                arguments(QueryActorAddressRequest.newBuilder().setActor("validator"), "0a0976616c696461746f72"),
                arguments(QueryActorAddressResponse.newBuilder().setAddress("a"), "0a0161"),
                arguments(
                        QueryAuthenticatorAddressRequest.newBuilder().setAuthenticator("default"),
                        "0a0764656661756c74"),
                arguments(
                        QuerySupportedProxiesResponse.newBuilder().addProxies(2).addProxies(300), "0a0302ac02"),
                arguments(QueryGetAuthorityResponse.newBuilder().setAuthority("a"), "0a0161"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("ofTheCrate")
    void messageHasTheBytesOfDChainsBindings(Message.Builder message, String hex) {
        assertThat(Bytes.hex(message.build().toByteString())).isEqualTo(hex);
    }

    @Test
    void removalIsReadAlsoAsTheCrateWritesItWithoutItsFalse() throws InvalidProtocolBufferException {
        assertThat(Decree.in(MsgUpdateSupportedProxies.parseFrom(Bytes.fromHex("0a017312020802"))))
                .contains(Decree.Support.of(List.of(), List.of(Uint64.of(2))));
    }

    @Test
    void proxiesAscendAndFalseIsWrittenOutWhetherBuiltOrReadFromJson() {
        String entries = "120408021000" + "120408041001" + "1204080a1001";
        Any built = Anys.pack(Decree.Support.of(List.of(Uint64.of(10), Uint64.of(4)), List.of(Uint64.of(2)))
                .sentBy(GOV));

        Any read = TypedJson.read(Literals.tree(
                "{'@type':'/d.abstractaccount.v1.MsgUpdateSupportedProxies','sender':'%s','proxies':{'4':true,'10':true,'2':false}}",
                GOV));

        assertThat(Bytes.hex(built.getValue())).endsWith(entries);
        assertThat(read).isEqualTo(built);
        assertThat(TypedJson.write(built).get("proxies")).hasToString("{\"2\":false,\"4\":true,\"10\":true}");
    }

    @Test
    void paramsHaveTheCratesNumbersAndJsonMayGiveGasAsNumbersOrStrings() {
        Any read = TypedJson.read(Literals.tree(
                "{'@type':'/d.abstractaccount.v1.MsgUpdateParams','sender':'%s','params':{'max_gas_before':5,'max_gas_after':'6','bech32_prefix':'d'}}",
                GOV));

        assertThat(Bytes.hex(read.getValue())).endsWith("1207" + "0805" + "1006" + "1a0164");
        assertThat(DerivedAddresses.module("dchain", "gov")).isEqualTo(GOV);
    }
}
