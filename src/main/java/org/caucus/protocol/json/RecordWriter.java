package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a record, inside the keys of the unions that it belongs to. */
final class RecordWriter extends JsonSerializer<Object> {

    private final RecordShape shape;

    RecordWriter(RecordShape shape) {
        this.shape = shape;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
        List<String> tags = shape.tags();
        int keys = shape.form() == Written.Form.AS_NAME ? tags.size() - 1 : tags.size();
        for (String tag : tags.subList(0, keys)) {
            out.writeStartObject();
            out.writeFieldName(tag);
        }
        switch (shape.form()) {
            case AS_OBJECT, AS_OPEN_OBJECT -> writeObject(value, out, provider);
            case AS_VALUE ->
                provider.defaultSerializeValue(get(shape.components().get(0), value), out);
            case AS_NAME -> out.writeString(tags.get(keys));
            case AS_EMPTY_ARRAY -> provider.defaultSerializeValue(List.of(), out);
        }
        for (int level = 0; level < keys; level++) {
            out.writeEndObject();
        }
    }

    private void writeObject(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
        out.writeStartObject();
        for (RecordShape.Component component : shape.components()) {
            Object field = get(component, value);
            if (field != null || !component.omittedIfNull()) {
                provider.defaultSerializeField(component.name(), field, out);
            }
        }
        out.writeEndObject();
    }

    private static @Nullable Object get(RecordShape.Component component, Object value) {
        try {
            return component.accessor().invoke(value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read " + component.accessor(), e);
        }
    }
}
