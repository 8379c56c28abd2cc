package org.caucus.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;

/** JSON for tests, written with single quotes and {@code %s} places, and read by plain Jackson rather than by Caucus. */
public final class Literals {

    private static final ObjectMapper PLAIN = new ObjectMapper();

    private Literals() {}

    public static ByteString json(String template, Object... values) {
        return ByteString.copyFromUtf8(template.formatted(values).replace('\'', '"'));
    }

    public static JsonNode tree(String template, Object... values) {
        return tree(json(template, values));
    }

    public static JsonNode tree(ByteString json) {
        try {
            return PLAIN.readTree(json.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JSON as one message carries it inside another. */
    public static String base64(String template, Object... values) {
        return Base64.getEncoder().encodeToString(json(template, values).toByteArray());
    }
}
