package org.caucus.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.protocol.Literals.json;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.ThresholdResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WireConventionsTest {

    private static final String ADDRESS = "cosmos17xpfvakm2amg962yls6f84z3kell8c5lserqta";

    static Stream<Arguments> spellings() {
        Uint64 hundred = Uint64.of(100);
        Decimal half = Decimal.parse("0.500");
        Deposit.Denom coin = new Deposit.Denom.Native("uatom");
        return Stream.of(
                arguments(Uint64.class, new Uint64(-1), "18446744073709551615"),
                arguments(Coin.class, Coin.of(5, "uatom"), "{'denom':'uatom','amount':'5'}"),
                arguments(Decimal.class, half, "'0.5'"),
                arguments(Decimal.class, Decimal.parse("1.0"), "'1'"),
                arguments(Decimal.class, Decimal.parse("0.000000000000000001"), "'0.000000000000000001'"),
                arguments(ByteString.class, ByteString.fromHex("fbff"), "'+/8='"),
                arguments(Span.class, new Span.Height(hundred), "{'height':100}"),
                arguments(Span.class, Span.of(Duration.ofHours(1)), "{'time':3600}"),
                arguments(Expiration.class, new Expiration.AtHeight(hundred), "{'at_height':100}"),
                arguments(
                        Expiration.class,
                        new Expiration.AtTime(Timestamp.of(Instant.ofEpochSecond(1_700_000_000))),
                        "{'at_time':'1700000000000000000'}"),
                arguments(Expiration.class, new Expiration.Never(), "{'never':{}}"),
                arguments(Member.class, new Member(Address.parse(ADDRESS), Uint64.ONE), "{'addr':'%s','weight':1}"),
                arguments(Choice.class, Choice.VETO, "'veto'"),
                arguments(Status.class, Status.PENDING, "'pending'"),
                arguments(ExecutorRule.class, new ExecutorRule.AnyMember(), "'member'"),
                arguments(ExecutorRule.class, new ExecutorRule.Only("addr"), "{'only':'addr'}"),
                arguments(Deposit.Denom.class, new Deposit.Denom.Cw20("addr"), "{'cw20':'addr'}"),
                arguments(
                        Deposit.class,
                        new Deposit(BigInteger.TEN, coin, true),
                        "{'amount':'10','denom':{'native':'uatom'},'refund_failed_proposals':true}"),
                arguments(Threshold.class, new Threshold.AbsoluteCount(hundred), "{'absolute_count':{'weight':100}}"),
                arguments(
                        Threshold.class,
                        new Threshold.AbsolutePercentage(half),
                        "{'absolute_percentage':{'percentage':'0.5'}}"),
                arguments(
                        ThresholdResponse.class,
                        new ThresholdResponse.ThresholdQuorum(half, Decimal.parse("0.4"), hundred),
                        "{'threshold_quorum':{'threshold':'0.5','quorum':'0.4','total_weight':100}}"),
                arguments(FactoryQuery.class, new FactoryQuery.GetFactoryState(), "{'get_factory_state':[]}"),
                arguments(MembershipQuery.Weight.class, new MembershipQuery.Weight(null), "{'weight':null}"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("spellings")
    void valueIsWrittenAndReadAsCosmWasmSpellsIt(Class<?> type, Object value, String spelling) {
        assertThat(Json.write(value)).isEqualTo(json(spelling, ADDRESS));
        assertThat(Json.STRICT.read(json(spelling, ADDRESS), type)).isEqualTo(value);
    }

    static Stream<Arguments> misspellings() {
        return Stream.of(
                        refused(Uint64.class, "'1'", "-1", "1.0", "1e2", "18446744073709551616", "null", "", "1 2"),
                        refused(
                                BigInteger.class,
                                "5",
                                "'-5'",
                                "'5.0'",
                                "''",
                                "'340282366920938463463374607431768211456'"),
                        refused(
                                Decimal.class,
                                "0.5",
                                "'5e-1'",
                                "'.5'",
                                "'-0.5'",
                                "'0.1234567890123456789'",
                                "'0.5000000000000000000'"),
                        refused(ByteString.class, "'-_8='", "[1]"),
                        refused(Span.class, "{'time':'3600'}", "{}", "{'time':1,'height':1}", "{'Time':1}"),
                        refused(Expiration.class, "{'at_time':1700000000}", "'never'", "{'never':null}"),
                        refused(Choice.class, "'Yes'", "0", "'no_with_veto'"),
                        refused(ExecutorRule.class, "{'member':{}}", "'only'"),
                        refused(Coin.class, "{'denom':'a','denom':'b','amount':'1'}", "{'denom':null,'amount':'1'}"),
                        refused(FactoryQuery.class, "{'get_factory_state':{}}", "{'get_factory_state':[1]}"),
                        refused(WalletExecute.class, "{'execute':{}}", "{'execute':{'msgs':[null]}}"),
                        refused(JsonNode.class, "1e9999999999", "{", "[".repeat(65) + "]".repeat(65)))
                .flatMap(cases -> cases);
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("misspellings")
    void otherSpellingsAreRefused(Class<?> type, String spelling) {
        assertThatThrownBy(() -> Json.STRICT.read(json(spelling), type)).isInstanceOf(JsonException.class);
    }

    @Test
    void optionalFieldMayBeAbsentOrNull() {
        assertThat(Json.STRICT.read(json("{'update_admin':{}}"), MembershipExecute.class))
                .isEqualTo(Json.STRICT.read(json("{'update_admin':{'admin':null}}"), MembershipExecute.class))
                .isEqualTo(new MembershipExecute.UpdateAdmin(null));
    }

    @Test
    void unknownFieldIsRefusedInAMessageAndIgnoredInAnAnswer() {
        ByteString coin = json("{'denom':'uatom','note':{'a':[1]},'amount':'5'}");

        assertThatThrownBy(() -> Json.STRICT.read(coin, Coin.class)).hasMessageContaining("unknown field `note`");
        assertThat(Json.LENIENT.read(coin, Coin.class)).isEqualTo(Coin.of(5, "uatom"));
    }

    @Test
    void errorNamesThePlace() {
        ByteString message = json("{'execute':{'msgs':[{'bank':{'burn':{'amount':[{'denom':'a'}]}}}]}}");

        assertThatThrownBy(() -> Json.STRICT.read(message, WalletExecute.class))
                .hasMessageContainingAll("missing field `amount`", "execute.msgs[0].bank.burn.amount[0]");
    }

    @ParameterizedTest
    @CsvSource({"99, false", "100, true", "101, true"})
    void expirationHasPassedFromItsVeryHeightOrTime(long now, boolean passed) {
        BlockInfo block = new BlockInfo(now, Instant.ofEpochSecond(0, now));

        assertThat(Json.STRICT.read(json("{'at_height':100}"), Expiration.class).hasPassed(block))
                .isEqualTo(passed);
        assertThat(Json.STRICT.read(json("{'at_time':'100'}"), Expiration.class).hasPassed(block))
                .isEqualTo(passed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'bank':{'send':{'to_address':'a','amount':[{'denom':'u','amount':'1'}]}}}",
                "{'bank':{'burn':{'amount':[]}}}",
                "{'staking':{'delegate':{'validator':'v','amount':{'denom':'u','amount':'1'}}}}",
                "{'staking':{'undelegate':{'validator':'v','amount':{'denom':'u','amount':'1'}}}}",
                "{'staking':{'redelegate':{'src_validator':'v','dst_validator':'w','amount':{'denom':'u','amount':'1'}}}}",
                "{'distribution':{'set_withdraw_address':{'address':'a'}}}",
                "{'distribution':{'withdraw_delegator_reward':{'validator':'v'}}}",
                "{'distribution':{'fund_community_pool':{'amount':[]}}}",
                "{'gov':{'vote':{'proposal_id':1,'vote':'no_with_veto'}}}",
                "{'gov':{'vote':{'proposal_id':1,'option':'abstain'}}}",
                "{'gov':{'vote_weighted':{'proposal_id':1,'options':[{'option':'yes','weight':'0.5'}]}}}",
                "{'ibc':{'transfer':{'channel_id':'c','to_address':'a','amount':{'denom':'u','amount':'1'},"
                        + "'timeout':{'block':{'revision':1,'height':2},'timestamp':'3'},'memo':'m'}}}",
                "{'ibc':{'send_packet':{'channel_id':'c','data':'e30=','timeout':{'block':null,'timestamp':'3'}}}}",
                "{'ibc':{'close_channel':{'channel_id':'c'}}}",
                "{'wasm':{'execute':{'contract_addr':'a','msg':'e30=','funds':[]}}}",
                "{'wasm':{'instantiate':{'admin':null,'code_id':1,'msg':'e30=','funds':[],'label':'l'}}}",
                "{'wasm':{'instantiate2':{'admin':'a','code_id':1,'label':'l','msg':'e30=','funds':[],'salt':'YQ=='}}}",
                "{'wasm':{'migrate':{'contract_addr':'a','new_code_id':2,'msg':'e30='}}}",
                "{'wasm':{'update_admin':{'contract_addr':'a','admin':'b'}}}",
                "{'wasm':{'clear_admin':{'contract_addr':'a'}}}",
                "{'stargate':{'type_url':'/a.B','value':'e30='}}",
                "{'any':{'type_url':'/a.B','value':'e30='}}"
            })
    void cosmosMsgSurvivesReadingAndWriting(String message) {
        assertThat(Json.write(Json.STRICT.read(json(message), CosmosMsg.class))).isEqualTo(json(message));
    }

    private static Stream<Arguments> refused(Class<?> type, String... spellings) {
        return Stream.of(spellings).map(spelling -> arguments(type, spelling));
    }
}
