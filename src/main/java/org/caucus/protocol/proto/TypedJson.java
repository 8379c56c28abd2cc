package org.caucus.protocol.proto;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.TypeRegistry;
import com.google.protobuf.util.JsonFormat;
import java.util.Comparator;
import java.util.Map;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/** The SDK's JSON form of a protobuf message, which names its type in the field {@code @type}. */
public final class TypedJson {

    public static final String TYPE = "@type";

    private static final String PROXIES_UPDATE = Anys.typeUrl(MsgUpdateSupportedProxies.getDefaultInstance());
    private static final TypeRegistry TYPES =
            TypeRegistry.newBuilder().add(MessageTypes.descriptors()).build();

    private TypedJson() {}

    public static Any read(JsonNode message) {
        Any.Builder packed = Any.newBuilder();
        try {
            JsonFormat.parser().usingTypeRegistry(TYPES).merge(standard(message).toString(), packed);
        } catch (InvalidProtocolBufferException e) {
            throw new BadValueException(
                    "It is not a valid " + message.path(TYPE).asText() + ": " + e.getMessage() + ".");
        }
        return packed.build();
    }

    /** In protobuf's own JSON, where bytes are base64. A message that it cannot say in full is given as its bytes. */
    public static JsonNode write(Any packed) {
        try {
            JsonNode json = Json.parse(Bytes.utf8(JsonFormat.printer()
                    .usingTypeRegistry(TYPES)
                    .preservingProtoFieldNames()
                    .print(packed)));
            if (read(json).equals(packed)) {
                return json;
            }
        } catch (InvalidProtocolBufferException | IllegalArgumentException | JsonException unknownOrInvalid) {
            // Its bytes follow.
        }
        return JsonNodeFactory.instance
                .objectNode()
                .put(TYPE, packed.getTypeUrl())
                .put("value", Bytes.base64(packed.getValue()));
    }

    /** As a chain reads it, with a contract's message written out. */
    public static JsonNode writeAsSdk(Any packed) {
        JsonNode json = write(packed);
        if (!MessageTypes.isKnown(packed.getTypeUrl()) || (json.size() == 2 && json.has("value"))) {
            throw new BadValueException("Caucus cannot write this " + packed.getTypeUrl() + " as JSON.");
        }
        return withMessagesWrittenOut(json);
    }

    private static JsonNode withMessagesWrittenOut(JsonNode node) {
        node.forEach(TypedJson::withMessagesWrittenOut);
        if (node instanceof ObjectNode fields
                && fields.path(TYPE).asText().startsWith("/cosmwasm.")
                && fields.has("msg")) {
            try {
                fields.set("msg", Json.parse(Bytes.fromBase64(fields.path("msg").asText())));
            } catch (JsonException notJson) {
                throw new BadValueException("The message to a contract is not JSON.");
            }
        }
        return node;
    }

    /** The SDK departs from protobuf's own JSON: a contract's message is written out, and unset fields are too. */
    private static JsonNode standard(JsonNode node) {
        if (node instanceof ArrayNode items) {
            ArrayNode copy = items.arrayNode();
            items.forEach(item -> copy.add(standard(item)));
            return copy;
        }
        if (!(node instanceof ObjectNode fields)) {
            return node;
        }
        String type = fields.path(TYPE).asText();
        if (fields.has(TYPE) && !MessageTypes.isKnown(type)) {
            throw new BadValueException("Caucus cannot encode the type " + type
                    + ". Give its protobuf bytes instead, as {\"stargate\": {\"type_url\": …, \"value\": BASE64}}.");
        }
        ObjectNode copy = fields.objectNode();
        fields.forEachEntry((name, value) -> {
            if (type.startsWith("/cosmwasm.") && name.equals("msg") && isWrittenOut(value)) {
                copy.put(name, Bytes.base64(Json.write(value)));
            } else if (type.equals(PROXIES_UPDATE) && name.equals("proxies") && value.isObject()) {
                copy.set(name, byAscendingId(value));
            } else if (!isUnset(value)) {
                copy.set(name, standard(value));
            }
        });
        return copy;
    }

    /** In a map, false is a value and not the lack of one; and the order of its entries is that of the bytes. */
    private static JsonNode byAscendingId(JsonNode map) {
        ObjectNode sorted = JsonNodeFactory.instance.objectNode();
        map.propertyStream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder())))
                .forEach(entry -> sorted.set(entry.getKey(), entry.getValue()));
        return sorted;
    }

    /** Other tools give a contract's message in base64, and a message such as {@code "stop"} is valid base64 too. */
    private static boolean isWrittenOut(JsonNode message) {
        if (!message.isTextual()) {
            return !message.isNull();
        }
        try {
            Json.parse(Bytes.fromBase64(message.asText()));
            return false;
        } catch (BadValueException | JsonException notEncodedJson) {
            return !message.asText().isEmpty();
        }
    }

    /** Such a value adds no bytes, so it does no harm even in a field that is newer than Caucus. */
    private static boolean isUnset(JsonNode value) {
        return value.isNull()
                || (value.isTextual() && value.asText().isEmpty())
                || (value.isBoolean() && !value.asBoolean())
                || (value.isArray() && value.isEmpty());
    }
}
