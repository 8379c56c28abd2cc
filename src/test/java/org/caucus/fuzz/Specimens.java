package org.caucus.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.Message;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.TestChain;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Makes a message of any type, with values that its fields' names suggest. A type that is added to Caucus thereby
 * becomes a seed.
 *
 * @param actor who sends it, and holds every role in it
 * @param other whom it pays
 */
record Specimens(Address actor, Address other, Address validator, String denom) {

    private static final int MAX_DEPTH = 6;
    private static final ByteString EMPTY_OBJECT = Bytes.utf8("{}");

    /** They lie after the tests' clock. */
    private static final Map<String, Long> TIMES =
            Map.of("seconds", 1_900_000_000L, "timeout_timestamp", 1_900_000_000_000_000_000L);

    /** Each variant of a contract's message, with its optional fields and without. */
    List<ByteString> json(Class<?> type) {
        return variants(type)
                .flatMap(variant -> Stream.of(true, false).flatMap(full -> value(variant, "", full, 0).stream()))
                .map(Json::write)
                .distinct()
                .toList();
    }

    Message protobuf(Descriptor type) {
        return protobuf(type, 0);
    }

    private static Stream<Class<?>> variants(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(Specimens::variants)
                : Stream.of(type);
    }

    private Optional<?> value(Type type, String name, boolean full, int depth) {
        if (type instanceof ParameterizedType generic && generic.getRawType() == List.class) {
            return Optional.of(value(generic.getActualTypeArguments()[0], name, full, depth + 1).stream()
                    .toList());
        }
        if (!(type instanceof Class<?> plain) || depth > MAX_DEPTH) {
            return Optional.empty();
        }
        if (plain.isEnum()) {
            return Optional.of(plain.getEnumConstants()[0]);
        }
        return scalar(plain, name)
                .or(() -> variants(plain)
                        .filter(Class::isRecord)
                        .flatMap(variant -> record(variant, full, depth).stream())
                        .findFirst());
    }

    private Optional<Object> scalar(Class<?> type, String name) {
        Map<Class<?>, Object> values = Map.ofEntries(
                Map.entry(String.class, text(name)),
                Map.entry(Address.class, isPayee(name) ? other : actor),
                Map.entry(Uint64.class, Uint64.ONE),
                Map.entry(BigInteger.class, BigInteger.TEN),
                Map.entry(Decimal.class, Decimal.HALF),
                Map.entry(ByteString.class, EMPTY_OBJECT),
                Map.entry(JsonNode.class, Json.parse(EMPTY_OBJECT)),
                Map.entry(boolean.class, true),
                Map.entry(Boolean.class, true),
                Map.entry(int.class, 1),
                Map.entry(Integer.class, 1),
                Map.entry(long.class, 1L));
        return Optional.ofNullable(values.get(type));
    }

    private Optional<Object> record(Class<?> type, boolean full, int depth) {
        List<Object> values = new ArrayList<>();
        for (RecordComponent field : type.getRecordComponents()) {
            boolean optional = field.getAnnotatedType().isAnnotationPresent(Nullable.class);
            Optional<?> value = optional && !full
                    ? Optional.empty()
                    : value(field.getGenericType(), field.getName(), full, depth + 1);
            if (value.isEmpty() && !optional) {
                return Optional.empty();
            }
            values.add(value.orElse(null));
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return Optional.of(constructor.newInstance(values.toArray()));
        } catch (ReflectiveOperationException refusedByItsRules) {
            return Optional.empty();
        }
    }

    private Message protobuf(Descriptor type, int depth) {
        if (type.getFullName().equals(Any.getDescriptor().getFullName())) {
            return Anys.pack(TestChain.payment(actor, other, 5));
        }
        Message.Builder message = DynamicMessage.newBuilder(type);
        for (FieldDescriptor field : depth < MAX_DEPTH ? type.getFields() : List.<FieldDescriptor>of()) {
            if (field.isRepeated()) {
                message.addRepeatedField(field, value(field, depth));
            } else {
                message.setField(field, value(field, depth));
            }
        }
        return message.build();
    }

    private Object value(FieldDescriptor field, int depth) {
        return switch (field.getJavaType()) {
            case INT -> 1;
            case LONG -> TIMES.getOrDefault(field.getName(), 1L);
            case BOOLEAN -> false;
            case STRING -> text(field.getName());
            case BYTE_STRING -> EMPTY_OBJECT;
            case ENUM -> field.getEnumType().getValues().get(1);
            case MESSAGE -> protobuf(field.getMessageType(), depth + 1);
            case FLOAT, DOUBLE -> field.getDefaultValue();
        };
    }

    private String text(String name) {
        if (name.matches("(?i)validator.*")) {
            return validator.toString();
        }
        if (isPayee(name)) {
            return other.toString();
        }
        if (name.matches("(?i).*(addr|address|owner|admin|sender|signer|or|er|authority|contract|account)s?")) {
            return actor.toString();
        }
        return switch (name) {
            case "denom" -> denom;
            case "amount" -> "100000000";
            case "weight", "rate", "price" -> "1";
            case "source_port" -> "transfer";
            case "source_channel" -> "channel-0";
            case "connectionId", "connection_id" -> "connection-0";
            case "symbol" -> "APE";
            default -> "apes";
        };
    }

    private static boolean isPayee(String name) {
        return name.matches("to_?[aA]ddress|recipient|receiver|spender|grantee");
    }
}
