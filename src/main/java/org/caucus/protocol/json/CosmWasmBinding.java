package org.caucus.protocol.json;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.CollectionType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Teaches Jackson the conventions of this package. */
final class CosmWasmBinding extends SimpleModule {

    private static final long serialVersionUID = 1L;

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Writers());
        context.addDeserializers(new Readers());
    }

    private static final class Writers extends Serializers.Base {

        @Override
        public @Nullable JsonSerializer<?> findSerializer(
                SerializationConfig config, JavaType type, BeanDescription description) {
            Optional<Scalar<?>> scalar = Scalar.of(type.getRawClass());
            if (scalar.isPresent()) {
                return scalar.get().writer();
            }
            return type.isRecordType() ? new RecordWriter(RecordShape.of(type.getRawClass())) : null;
        }
    }

    private static final class Readers extends Deserializers.Base {

        @Override
        public @Nullable JsonDeserializer<?> findBeanDeserializer(
                JavaType type, DeserializationConfig config, BeanDescription description) {
            Class<?> raw = type.getRawClass();
            Optional<Scalar<?>> scalar = Scalar.of(raw);
            if (scalar.isPresent()) {
                return scalar.get().reader();
            }
            if (raw.isAnnotationPresent(Union.class)) {
                return new UnionReader(raw);
            }
            return raw.isRecord() ? new RecordReader(RecordShape.of(raw)) : null;
        }

        @Override
        public @Nullable JsonDeserializer<?> findEnumDeserializer(
                Class<?> type, DeserializationConfig config, BeanDescription description) {
            return Scalar.of(type).map(Scalar::reader).orElse(null);
        }

        @Override
        public JsonDeserializer<?> findCollectionDeserializer(
                CollectionType type,
                DeserializationConfig config,
                BeanDescription description,
                TypeDeserializer elementTypes,
                JsonDeserializer<?> elements) {
            return new ListReader(type.getContentType());
        }
    }
}
