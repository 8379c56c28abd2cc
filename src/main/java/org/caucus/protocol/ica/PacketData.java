package org.caucus.protocol.ica;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/**
 * What an ICS-27 packet holds.
 *
 * @param data a {@code CosmosTx} in the channel's encoding
 */
public record PacketData(int type, ByteString data, Optional<String> memo) {

    public static final int EXECUTE_TX = 1;

    /** As the controller contract writes it: the type is a number, and the data a list of bytes. */
    public ByteString bytes() {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("type", type);
        ArrayNode values = json.putArray("data");
        data.forEach(value -> values.add(Byte.toUnsignedInt(value)));
        memo.ifPresent(text -> json.put("memo", text));
        return Json.write(json);
    }

    /** Also takes ibc-go's own form, with a named type and base64. */
    public static PacketData parse(ByteString bytes) {
        try {
            JsonNode json = Json.parse(bytes);
            return new PacketData(
                    type(json.path("type")),
                    data(json.path("data")),
                    Optional.ofNullable(json.path("memo").textValue()));
        } catch (JsonException e) {
            throw unreadable();
        }
    }

    private static int type(JsonNode type) {
        if (type.isInt()) {
            return type.intValue();
        }
        return switch (type.asText("")) {
            case "TYPE_EXECUTE_TX" -> EXECUTE_TX;
            case "TYPE_UNSPECIFIED", "" -> 0;
            default -> throw unreadable();
        };
    }

    private static ByteString data(JsonNode data) {
        if (!data.isArray()) {
            return Bytes.fromBase64(data.asText(""));
        }
        byte[] values = new byte[data.size()];
        for (int index = 0; index < values.length; index++) {
            JsonNode value = data.get(index);
            if (!value.isInt() || value.intValue() >>> Byte.SIZE != 0) {
                throw unreadable();
            }
            values[index] = (byte) value.intValue();
        }
        return ByteString.copyFrom(values);
    }

    private static BadValueException unreadable() {
        return new BadValueException("This is not the data of an interchain account's packet.");
    }
}
