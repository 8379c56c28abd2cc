package org.caucus.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.PastedMessages;
import org.caucus.protocol.proto.TypedJson;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The JSON of {@code wasmd tx ... --generate-only}. {@code src/test/real-node/generate-only} writes the resource. */
class WasmdJsonTest {

    private static final Address SENDER = Address.parse("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7");

    /**
     * One message.
     *
     * @param variant the kind of {@code CosmosMsg} that does the same
     * @param encoded what wasmd makes of the JSON
     */
    record Sample(String variant, JsonNode json, Any encoded) {}

    static Stream<Named<Sample>> samples() throws IOException {
        List<Named<Sample>> samples = new ArrayList<>();
        try (InputStream in = WasmdJsonTest.class.getResourceAsStream("wasmd-generate-only.jsonl")) {
            for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
                JsonNode row = Json.parse(Bytes.utf8(line));
                TxRaw raw = TxRaw.parseFrom(Bytes.fromBase64(row.get("encoded").asText()));
                Any encoded = TxBody.parseFrom(raw.getBodyBytes()).getMessages(0);
                samples.add(Named.of(
                        encoded.getTypeUrl(),
                        new Sample(row.get("variant").asText(), row.at("/tx/body/messages/0"), encoded)));
            }
        }
        return samples.stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void jsonHasTheBytesThatWasmdGivesIt(Sample sample) {
        assertThat(TypedJson.read(sample.json())).isEqualTo(sample.encoded());
        assertThat(MessageTypes.open(sample.encoded())).get().matches(MessageTypes::isWhole);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void pastedJsonBecomesThePlainestMessageThatDoesTheSame(Sample sample) {
        assertThat(PastedMessages.read(sample.json().toString(), SENDER))
                .singleElement()
                .satisfies(message -> {
                    assertThat(Json.tree(message)
                                    .at("/" + sample.variant().replace('.', '/'))
                                    .isObject())
                            .isTrue();
                    // These two groups have more than one spelling in protobuf.
                    if (!(message instanceof CosmosMsg.Gov || message instanceof CosmosMsg.Ibc)) {
                        assertThat(ProtobufForm.of(message, SENDER)).contains(sample.encoded());
                    }
                });
    }

    @Test
    void votesAndTransfersKeepTheirMeaning() throws IOException {
        String transfer =
                "{'ibc':{'transfer':{'channel_id':'channel-0','to_address':'cosmos1there','amount':{'denom':'ustake','amount':'5'},%s}}}";

        assertThat(samples()
                        .map(Named::getPayload)
                        .filter(sample -> sample.variant().matches("(gov|ibc)\\..*"))
                        .map(sample -> Literals.tree(Json.write(
                                PastedMessages.read(sample.json(), SENDER).get(0)))))
                .containsExactly(
                        Literals.tree("{'gov':{'vote':{'proposal_id':3,'option':'no_with_veto'}}}"),
                        Literals.tree("{'gov':{'vote_weighted':{'proposal_id':3,'options':"
                                + "[{'option':'yes','weight':'0.6'},{'option':'abstain','weight':'0.4'}]}}}"),
                        Literals.tree(
                                transfer, "'timeout':{'block':null,'timestamp':'4102444800000000000'},'memo':'hello'"),
                        Literals.tree(transfer, "'timeout':{'block':{'revision':4,'height':1000},'timestamp':null}"));
    }

    @Test
    void contractMessageMayAlsoBeInBase64() {
        assertThat(paste(
                        "{'@type':'/cosmwasm.wasm.v1.MsgExecuteContract','sender':'%s','contract':'c','msg':'%s'}",
                        SENDER, Literals.base64("{'ping': {}}")))
                .containsExactly(new CosmosMsg.Wasm.Execute("c", Literals.json("{'ping': {}}"), List.of()));
    }

    @Test
    void unknownFieldIsPassedOverOnlyWhileItIsUnset() {
        String clear = "{'@type':'/cosmwasm.wasm.v1.MsgClearAdmin','sender':'%s','contract':'c','newer':%s}";

        for (String unset : List.of("null", "''", "false", "[]")) {
            assertThat(paste(clear, SENDER, unset)).containsExactly(new CosmosMsg.Wasm.ClearAdmin("c"));
        }
        assertThatThrownBy(() -> paste(clear, SENDER, true))
                .isInstanceOf(BadValueException.class)
                .hasMessageContainingAll("Message 1", "newer");
    }

    @Test
    void messageOfAnotherSenderOrOfAnUnknownTypeIsRefusedByItsPlace() {
        String second = "[{'bank':{'burn':{'amount':[]}}}, %s]";

        assertThatThrownBy(() -> paste(second, "{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'wasm1other'}"))
                .hasMessageStartingWith("Message 2: It is sent by wasm1other");
        assertThatThrownBy(() -> paste(second, "{'@type':'/cosmos.authz.v1beta1.MsgExec','msgs':[{'@type':'/a.B'}]}"))
                .hasMessageStartingWith("Message 2: Caucus cannot encode the type /a.B.");
    }

    private static List<CosmosMsg> paste(String template, Object... values) {
        return PastedMessages.read(Literals.json(template, values).toStringUtf8(), SENDER);
    }
}
