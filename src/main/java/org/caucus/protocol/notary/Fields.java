package org.caucus.protocol.notary;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.jspecify.annotations.Nullable;

/** The conventions of the JSON that D-Chain's bindings write. */
final class Fields {

    private Fields() {}

    static <T> T read(Json reader, ByteString json, Class<T> type, String what) {
        try {
            return reader.read(json, type);
        } catch (JsonException e) {
            throw new BadValueException("This is not " + what + ": " + e.getMessage() + ".");
        }
    }

    /** An empty string is not set. */
    static <T> Optional<T> ifSet(String field, @Nullable String text, Function<String, T> parse) {
        try {
            return Optional.ofNullable(text).filter(given -> !given.isEmpty()).map(parse);
        } catch (BadValueException e) {
            throw new BadValueException(field + ": " + e.getMessage());
        }
    }

    /** Reads an enum, given by name or by its number from 1. An unknown one is left as it is spelled. */
    static String nameOf(String field, JsonNode value, List<String> names) {
        if (!value.isTextual() && !value.isIntegralNumber()) {
            throw new BadValueException("The " + field + " must be a name or a number.");
        }
        boolean numbered = value.isInt() && value.intValue() >= 1 && value.intValue() <= names.size();
        return numbered ? names.get(value.intValue() - 1) : value.asText();
    }
}
