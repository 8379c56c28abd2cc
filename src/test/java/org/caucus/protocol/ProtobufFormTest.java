package org.caucus.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.cosmos.CosmJsVectors.bytes;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.CosmJsVectors;
import org.caucus.engine.Person;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.CosmosForm;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtobufFormTest {

    static Stream<Named<JsonNode>> vectors() {
        return CosmJsVectors.section("cosmosMsgs")
                .map(vector -> Named.of(vector.get("message").toString(), vector));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void messageHasTheBytesOfCosmJs(JsonNode vector) {
        CosmosMsg message = Json.STRICT.read(vector.get("message"), CosmosMsg.class);

        assertThat(ProtobufForm.of(message, sender(vector))).contains(packed(vector));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void bytesOfCosmJsAreReadBackIntoTheMessage(JsonNode vector) {
        // Protobuf does not say by which name a contract knows the choice.
        ByteString json = Bytes.utf8(vector.get("message").toString().replace(",\"vote\":", ",\"option\":"));

        assertThat(CosmosForm.sentBy(sender(vector), packed(vector)))
                .isEqualTo(Json.STRICT.read(json, CosmosMsg.class));
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void bytesStayAsTheyAreIfAnotherSignsThemOrTheyHoldAnUnknownField(JsonNode vector) {
        Any plain = packed(vector);
        Any extended = Anys.of(plain.getTypeUrl(), plain.getValue().concat(ByteString.fromHex("a00601")));

        assertThat(CosmosForm.sentBy(Person.ALICE.address(), plain))
                .isEqualTo(new CosmosMsg.Stargate(plain.getTypeUrl(), plain.getValue()));
        assertThat(CosmosForm.sentBy(sender(vector), extended))
                .isEqualTo(new CosmosMsg.Stargate(plain.getTypeUrl(), extended.getValue()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stargate", "any"})
    void protobufIsPassedOnAsGiven(String name) {
        CosmosMsg message =
                Json.STRICT.read(Literals.json("{'%s':{'type_url':'/a.B','value':'CAE='}}", name), CosmosMsg.class);

        assertThat(ProtobufForm.of(message, Person.ALICE.address()))
                .contains(Anys.of("/a.B", ByteString.fromHex("0801")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'bank':{'burn':{'amount':[]}}}",
                "{'ibc':{'close_channel':{'channel_id':'channel-0'}}}",
                "{'ibc':{'send_packet':{'channel_id':'channel-0','data':'','timeout':{'block':null,'timestamp':'1'}}}}",
                "{'custom':{}}"
            })
    void otherMessagesHaveNoProtobufForm(String json) {
        assertThat(ProtobufForm.of(Json.STRICT.read(Literals.json(json), CosmosMsg.class), Person.ALICE.address()))
                .isEmpty();
    }

    private static Address sender(JsonNode vector) {
        return Address.parse(vector.get("sender").asText());
    }

    private static Any packed(JsonNode vector) {
        return Anys.of(vector.get("typeUrl").asText(), bytes(vector.get("bytes")));
    }
}
