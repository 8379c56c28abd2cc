package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads one level of a {@link Union}: its only key, and the variant that the key names. */
final class UnionReader extends CachedReader<Object> {

    private final Map<String, Class<?>> variants = new LinkedHashMap<>();

    UnionReader(Class<?> union) {
        for (Class<?> variant : union.getPermittedSubclasses()) {
            variants.put(Names.of(variant), variant);
        }
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (in.hasToken(JsonToken.VALUE_STRING)) {
            return context.readValue(in, variant(in, in.getText(), true));
        }
        String name = in.isExpectedStartObjectToken() ? in.nextFieldName() : null;
        if (name == null) {
            throw expected(in, "an object with one key");
        }
        JavaType variant = context.constructType(variant(in, name, false));
        in.nextToken();
        Object value;
        try {
            value = present(in, context, variant);
        } catch (JsonMappingException e) {
            throw JsonMappingException.wrapWithPath(e, variants, name);
        }
        if (in.nextToken() != JsonToken.END_OBJECT) {
            throw expected(in, "an object with only one key");
        }
        return value;
    }

    private Class<?> variant(JsonParser in, String name, boolean bare) throws JsonMappingException {
        Class<?> variant = variants.get(name);
        if (variant == null) {
            throw JsonMappingException.from(in, Names.unknown("variant", name, variants.keySet()));
        }
        if (bare != (RecordShape.formOf(variant) == Written.Form.AS_NAME)) {
            throw expected(in, bare ? "an object with one key" : "a bare string");
        }
        return variant;
    }
}
