package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import java.io.IOException;
import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.jspecify.annotations.Nullable;

/** Reads a record's own part of the JSON. The keys that lead to a variant are the {@link UnionReader}'s. */
final class RecordReader extends CachedReader<Object> {

    private final RecordShape shape;
    private final List<String> names;

    RecordReader(RecordShape shape) {
        this.shape = shape;
        this.names =
                shape.components().stream().map(RecordShape.Component::name).toList();
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        @Nullable Object[] values = new Object[names.size()];
        switch (shape.form()) {
            case AS_OBJECT, AS_OPEN_OBJECT -> readObject(in, context, values);
            case AS_VALUE -> values[0] = read(shape.components().get(0), in, context);
            case AS_EMPTY_ARRAY -> {
                if (!in.isExpectedStartArrayToken() || in.nextToken() != JsonToken.END_ARRAY) {
                    throw expected(in, "an empty array");
                }
            }
            case AS_NAME -> {
                if (!in.hasToken(JsonToken.VALUE_STRING)) {
                    throw expected(in, "a bare string");
                }
            }
        }
        return construct(in, values);
    }

    private void readObject(JsonParser in, DeserializationContext context, @Nullable Object[] values)
            throws IOException {
        if (!in.isExpectedStartObjectToken()) {
            throw expected(in, "an object");
        }
        boolean strict = shape.form() == Written.Form.AS_OBJECT
                && context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
            int index = names.indexOf(name);
            in.nextToken();
            if (index >= 0) {
                values[index] = readField(shape.components().get(index), in, context);
            } else if (strict) {
                throw JsonMappingException.from(in, Names.unknown("field", name, names));
            } else {
                in.skipChildren();
            }
        }
        for (int index = 0; index < values.length; index++) {
            if (values[index] == null && !shape.components().get(index).optional()) {
                throw JsonMappingException.from(in, "missing field `" + names.get(index) + "`");
            }
        }
    }

    private @Nullable Object readField(RecordShape.Component component, JsonParser in, DeserializationContext context)
            throws IOException {
        try {
            return read(component, in, context);
        } catch (JsonMappingException e) {
            throw JsonMappingException.wrapWithPath(e, shape, component.name());
        }
    }

    private static @Nullable Object read(RecordShape.Component component, JsonParser in, DeserializationContext context)
            throws IOException {
        if (component.optional() && in.hasToken(JsonToken.VALUE_NULL)) {
            return null;
        }
        return present(in, context, context.getTypeFactory().constructType(component.type()));
    }

    private Object construct(JsonParser in, @Nullable Object[] values) throws JsonMappingException {
        try {
            return shape.constructor().newInstance(values);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof BadValueException refusal) {
                throw JsonMappingException.from(in, refusal.getMessage());
            }
            throw new LinkageError("Cannot call " + shape.constructor(), e);
        }
    }
}
