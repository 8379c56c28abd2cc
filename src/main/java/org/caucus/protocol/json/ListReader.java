package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads an array as an unmodifiable list without nulls. */
final class ListReader extends CachedReader<List<Object>> {

    private final JavaType elementType;

    ListReader(JavaType elementType) {
        this.elementType = elementType;
    }

    @Override
    public List<Object> deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (!in.isExpectedStartArrayToken()) {
            throw expected(in, "an array");
        }
        List<Object> elements = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
            try {
                elements.add(present(in, context, elementType));
            } catch (JsonMappingException e) {
                throw JsonMappingException.wrapWithPath(e, elements, elements.size());
            }
        }
        return List.copyOf(elements);
    }
}
