package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;

/** What the readers of this package share. They hold no state, so Jackson may keep them. */
abstract class CachedReader<T> extends JsonDeserializer<T> {

    @Override
    public final boolean isCachable() {
        return true;
    }

    static JsonMappingException expected(JsonParser in, String what) {
        return JsonMappingException.from(in, "invalid type: expected " + what);
    }

    /** Reads the value that the parser stands on, which must be there. */
    static Object present(JsonParser in, DeserializationContext context, JavaType type) throws IOException {
        if (in.hasToken(JsonToken.VALUE_NULL)) {
            throw expected(in, "a value, not null");
        }
        return context.readValue(in, type);
    }
}
