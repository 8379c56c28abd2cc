package org.caucus.rpc.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.jspecify.annotations.Nullable;

/** A call's parameters by name. They are spelled one way in a JSON body and another in a URL. */
final class Params {

    private final Map<String, String> values;
    private final boolean fromUrl;

    private Params(Map<String, String> values, boolean fromUrl) {
        this.values = values;
        this.fromUrl = fromUrl;
    }

    /** Reads an object, or an array in the order of the names. */
    static Params ofJson(JsonNode params, List<String> names) {
        Map<String, String> values = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            JsonNode value = params.isArray() ? params.path(index) : params.path(names.get(index));
            if (value.isContainerNode()) {
                throw invalid(names.get(index), "a string, a number or a boolean");
            }
            if (!value.isMissingNode() && !value.isNull()) {
                values.put(names.get(index), value.asText());
            }
        }
        return new Params(values, false);
    }

    static Params ofUrl(@Nullable String rawQuery) {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(rawQuery, "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                values.put(parts[0], URLDecoder.decode(parts[1], UTF_8));
            }
        }
        return new Params(values, true);
    }

    String text(String name) {
        String value = values.getOrDefault(name, "");
        return fromUrl ? value.replaceFirst("(?s)^\"(.*)\"$", "$1") : value;
    }

    boolean flag(String name) {
        return text(name).equals("true");
    }

    long number(String name, long otherwise) {
        String text = text(name);
        if (!text.matches("[0-9]{0,18}")) {
            throw invalid(name, "a whole number");
        }
        return text.isEmpty() ? otherwise : Long.parseLong(text);
    }

    ByteString hex(String name) {
        return bytes(name, Bytes::fromHex, "hexadecimal");
    }

    ByteString base64(String name) {
        return bytes(name, Bytes::fromBase64, "base64");
    }

    private ByteString bytes(String name, Function<String, ByteString> decodeJson, String spelling) {
        String text = text(name);
        try {
            if (!fromUrl) {
                return decodeJson.apply(text);
            }
            return text.startsWith("0x") ? Bytes.fromHex(text.substring(2)) : Bytes.utf8(text);
        } catch (BadValueException e) {
            throw invalid(name, fromUrl ? "hexadecimal" : spelling);
        }
    }

    private static RpcError invalid(String name, String expected) {
        return new RpcError(RpcError.Kind.INVALID_PARAMS, name + " must be " + expected);
    }
}
