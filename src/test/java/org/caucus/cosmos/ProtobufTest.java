package org.caucus.cosmos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.cosmos.CosmJsVectors.bytes;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.proto.abci.AbciProto;
import org.caucus.cosmos.proto.abci.EventsProto;
import org.caucus.cosmos.proto.auth.AuthProto;
import org.caucus.cosmos.proto.authz.AuthzProto;
import org.caucus.cosmos.proto.bank.BankProto;
import org.caucus.cosmos.proto.base.CoinProto;
import org.caucus.cosmos.proto.base.NodeProto;
import org.caucus.cosmos.proto.base.PagingProto;
import org.caucus.cosmos.proto.channel.ChannelProto;
import org.caucus.cosmos.proto.connection.ConnectionProto;
import org.caucus.cosmos.proto.crypto.Secp256k1Proto;
import org.caucus.cosmos.proto.distribution.DistributionProto;
import org.caucus.cosmos.proto.feegrant.FeegrantProto;
import org.caucus.cosmos.proto.gov.GovProto;
import org.caucus.cosmos.proto.ibc.ClientProto;
import org.caucus.cosmos.proto.ibc.TendermintClientProto;
import org.caucus.cosmos.proto.ibc.TransferProto;
import org.caucus.cosmos.proto.ica.HostProto;
import org.caucus.cosmos.proto.ica.InterchainAccountsProto;
import org.caucus.cosmos.proto.oldgov.OldGovProto;
import org.caucus.cosmos.proto.staking.StakingProto;
import org.caucus.cosmos.proto.tx.TxProto;
import org.caucus.cosmos.proto.upgrade.UpgradeProto;
import org.caucus.cosmos.proto.wasm.MessagesProto;
import org.caucus.cosmos.proto.wasm.QueriesProto;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProtobufTest {

    private static final List<FileDescriptor> FILES = List.of(
            AbciProto.getDescriptor(),
            AuthProto.getDescriptor(),
            BankProto.getDescriptor(),
            CoinProto.getDescriptor(),
            EventsProto.getDescriptor(),
            MessagesProto.getDescriptor(),
            PagingProto.getDescriptor(),
            QueriesProto.getDescriptor(),
            Secp256k1Proto.getDescriptor(),
            TxProto.getDescriptor(),
            NodeProto.getDescriptor(),
            UpgradeProto.getDescriptor(),
            TransferProto.getDescriptor(),
            ClientProto.getDescriptor(),
            TendermintClientProto.getDescriptor(),
            ConnectionProto.getDescriptor(),
            ChannelProto.getDescriptor(),
            HostProto.getDescriptor(),
            InterchainAccountsProto.getDescriptor(),
            StakingProto.getDescriptor(),
            DistributionProto.getDescriptor(),
            GovProto.getDescriptor(),
            OldGovProto.getDescriptor(),
            AuthzProto.getDescriptor(),
            FeegrantProto.getDescriptor());

    private static final Map<String, JsonNode> VECTORS = CosmJsVectors.section("messages")
            .collect(Collectors.toMap(vector -> vector.get("type").asText(), vector -> vector));

    static Stream<Named<Descriptor>> declaredMessages() {
        return FILES.stream()
                .flatMap(file -> file.getMessageTypes().stream())
                .flatMap(type -> Stream.concat(Stream.of(type), type.getNestedTypes().stream()))
                // CosmJS has dropped this query of older IBC versions.
                .filter(type -> !type.getName().startsWith("QueryDenomTraces"))
                .map(type -> Named.of(type.getFullName(), type));
    }

    @ParameterizedTest
    @MethodSource("declaredMessages")
    void messageWithEveryFieldSetHasTheBytesOfCosmJs(Descriptor type) {
        assertThat(VECTORS).containsKey(type.getFullName());
        JsonNode vector = VECTORS.get(type.getFullName());

        Message message = build(type, vector.get("fields"));

        assertThat(message.getAllFields()).containsOnlyKeys(type.getFields());
        assertThat(message.toByteString()).isEqualTo(bytes(vector.get("bytes")));
    }

    @Test
    void enumValuesHaveTheNumbersOfCosmJs() {
        Map<String, JsonNode> enums = CosmJsVectors.section("enums")
                .collect(Collectors.toMap(vector -> vector.get("type").asText(), vector -> vector.get("numbers")));

        assertThat(FILES.stream()
                        .flatMap(file -> file.getEnumTypes().stream())
                        .flatMap(type -> type.getValues().stream()))
                .isNotEmpty()
                .allSatisfy(value -> assertThat(enums.get(value.getType().getFullName())
                                .required(value.getName())
                                .asInt())
                        .isEqualTo(value.getNumber()));
    }

    private static Message build(Descriptor type, JsonNode fields) {
        DynamicMessage.Builder message = DynamicMessage.newBuilder(type);
        for (FieldDescriptor field : type.getFields()) {
            JsonNode given = fields.required(field.getJsonName());
            message.setField(
                    field,
                    field.isRepeated()
                            ? given.valueStream()
                                    .map(each -> value(field, each))
                                    .toList()
                            : value(field, given));
        }
        return message.build();
    }

    private static Object value(FieldDescriptor field, JsonNode given) {
        return switch (field.getJavaType()) {
            case STRING -> given.asText();
            case BYTE_STRING -> bytes(given);
            case BOOLEAN -> given.asBoolean();
            case INT -> given.asInt();
            case LONG -> Long.parseUnsignedLong(given.asText());
            case ENUM -> field.getEnumType().findValueByNumber(given.asInt());
            case MESSAGE -> build(field.getMessageType(), given);
            default -> throw new AssertionError("Cosmos has no floating point: " + field);
        };
    }
}
