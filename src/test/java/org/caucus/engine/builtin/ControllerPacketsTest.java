package org.caucus.engine.builtin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.protocol.Literals.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafeResponse;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.builtin.ica.ControllerContract;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.store.MemoryStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.ica.PacketData;
import org.caucus.protocol.ica.QueryOutcome;
import org.caucus.protocol.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The controller without a chain, so that its host can answer anything. */
class ControllerPacketsTest {

    private static final Caller OWNER = new Caller(Person.ALICE.address(), Coins.NONE);
    private static final String ACCOUNT =
            Address.of("host", Bytes.fromHex("07".repeat(32))).toString();
    private static final String AGREED =
            new ChannelMetadata("ics27-1", "connection-0", "connection-1", ACCOUNT, "proto3", "sdk_multi_msg").text();

    private final ControllerContract contract = new ControllerContract();
    private final Env env = new Env(
            new BlockInfo(1, Instant.ofEpochSecond(1_000)), TestChain.nobody(0), new MemoryStore(), null, "", null);

    @BeforeEach
    void instantiate() {
        contract.instantiate(
                env,
                OWNER,
                json(
                        "{'channel_open_init_options':{'connection_id':'connection-0','counterparty_connection_id':'connection-1'}}"));
    }

    static Stream<Named<JsonNode>> rows() {
        return CosmJsVectors.section("cosmosMsgs")
                .map(vector -> Named.of(vector.get("message").toString(), vector));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void messageIsPackedInTheBytesOfCosmJs(JsonNode row) {
        PacketData packet =
                PacketData.parse(sent("'messages':[%s]", row.get("message")).data());

        assertThat(Encoding.PROTO3.read(packet.data()))
                .containsExactly(Anys.of(
                        row.get("typeUrl").asText(),
                        Bytes.fromHex(row.get("bytes").asText())));
    }

    @Test
    void packetIsAListOfByteValuesWithItsMemoAndItsTimeout() {
        ByteString vector = Bytes.fromHex(
                "0a320a1c2f636f736d6f732e62616e6b2e763162657461312e4d736753656e6412120a036963611203626f621a060a0175120135");
        String values = IntStream.range(0, vector.size())
                .mapToObj(index -> Integer.toString(vector.byteAt(index)))
                .collect(joining(","));

        CosmosMsg.Ibc.SendPacket packet = sent(
                "'messages':[{'stargate':{'type_url':'/cosmos.bank.v1beta1.MsgSend','value':'CgNpY2ESA2JvYhoGCgF1EgE1'}}],'packet_memo':'text','timeout_seconds':5");

        assertThat(packet.data()).isEqualTo(json("{'type':1,'data':[%s],'memo':'text'}", values));
        assertThat(Json.write(packet.timeout())).isEqualTo(json("{'block':null,'timestamp':'1005000000000'}"));
        assertThat(PacketData.parse(json("{'data':'%s','memo':'text','type':'TYPE_EXECUTE_TX'}", Bytes.base64(vector))))
                .isEqualTo(PacketData.parse(packet.data()));
    }

    @Test
    void noMessagesMakeAnEmptyPacket() {
        assertThat(sent("'messages':null").data()).isEqualTo(json("{'type':1,'data':[]}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'messages':[{'bank':{'burn':{'amount':[]}}}]",
                "'messages':[{'ibc':{'close_channel':{'channel_id':'channel-0'}}}]",
                "'messages':[{'custom':{}}]",
                "'messages':[],'queries':[{'wasm':{'contract_info':{'contract_addr':'c'}}}]"
            })
    void otherMessagesAndQueriesAbortTheCall(String fields) {
        assertThatThrownBy(() -> sent(fields))
                .isInstanceOf(ContractError.class)
                .hasMessageMatching(".*(Unsupported CosmosMsg|unknown variant `wasm`).*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tx_type | type | unknown data type: cannot unmarshal ICS-27 interchain accounts metadata",
                "ics27-1 | ics27-2 | invalid interchain accounts version: expected ics27-1, got ics27-2",
                "connection-0 | connection-5 | invalid connection",
                "proto3 | proto3json | unsupported packet encoding: \"proto3json\"",
                "host1\\w+ | '' | invalid interchain account address",
                "host1 | host-1 | invalid interchain account address",
                "(host1\\w+) | $1$1$1 | invalid interchain account address",
                "sdk_multi_msg | single | unsupported transaction type single"
            })
    void hostsAnswerIsChecked(String part, String replacement, String error) {
        assertThatThrownBy(() -> open(AGREED.replaceFirst(part, replacement))).hasMessage(error);
    }

    @Test
    void answersThatCannotBeReadAreAnErrorOfTheQueries() {
        MsgModuleQuerySafeResponse garbled = MsgModuleQuerySafeResponse.newBuilder()
                .addResponses(Bytes.fromHex("ff"))
                .build();
        ByteString result = TxMsgData.newBuilder()
                .addMsgResponses(Anys.pack(garbled))
                .build()
                .toByteString();
        QueryOutcome.Asked balance = new QueryOutcome.Asked(Endpoints.BALANCE.path(), false);

        assertThat(QueryOutcome.read(List.of(balance), result)).isInstanceOf(QueryOutcome.Failure.class);
        assertThat(Json.write(QueryOutcome.read(List.of(balance, balance), result)))
                .isEqualTo(json("{'error':'expected 2 responses, got 1'}"));
    }

    private void open(String version) {
        contract.ibc()
                .orElseThrow()
                .openAck(
                        env,
                        new IbcChannel(
                                new ChannelEnd("wasm.c", "channel-1"),
                                new ChannelEnd("icahost", "channel-2"),
                                IbcChannel.Order.ORDERED,
                                version,
                                "connection-0"));
    }

    private CosmosMsg.Ibc.SendPacket sent(String fields, Object... values) {
        open(AGREED);
        return (CosmosMsg.Ibc.SendPacket)
                contract.execute(env, OWNER, json("{'send_cosmos_msgs':{" + fields + "}}", values))
                        .messages()
                        .get(0)
                        .message();
    }
}
