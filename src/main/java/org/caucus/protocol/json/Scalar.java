package org.caucus.protocol.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;

/** A type that JSON holds as one token, and of one kind only: no number passes for a string, nor the reverse. */
record Scalar<T>(Class<T> type, Kind kind, Function<String, T> parse, Function<T, String> print) {

    enum Kind {
        STRING("a string"),
        NUMBER("a whole number"),
        BOOLEAN("true or false");

        private final String expected;

        Kind(String expected) {
            this.expected = expected;
        }

        boolean matches(JsonToken token) {
            return switch (this) {
                case STRING -> token == JsonToken.VALUE_STRING;
                case NUMBER -> token == JsonToken.VALUE_NUMBER_INT;
                case BOOLEAN -> token.isBoolean();
            };
        }
    }

    private static final int UINT128_BITS = 128;

    private static final List<Scalar<?>> KNOWN = List.of(
            string(String.class, text -> text),
            string(Address.class, Address::parse),
            string(Decimal.class, Decimal::parseAsContract),
            string(BigInteger.class, Scalar::uint128),
            string(TxHash.class, TxHash::parse),
            string(GasPrice.class, GasPrice::parse),
            string(KeyStyle.class, KeyStyle::new),
            string(Instant.class, text -> Instant.parse(text.replace(' ', 'T'))),
            new Scalar<>(ByteString.class, Kind.STRING, Bytes::fromBase64, Bytes::base64),
            new Scalar<>(Uint64.class, Kind.NUMBER, Uint64::parse, Uint64::toString),
            new Scalar<>(Long.class, Kind.NUMBER, Long::valueOf, Object::toString),
            new Scalar<>(Integer.class, Kind.NUMBER, Integer::valueOf, Object::toString),
            new Scalar<>(Boolean.class, Kind.BOOLEAN, Boolean::valueOf, Object::toString));

    static Optional<Scalar<?>> of(Class<?> type) {
        if (type.isEnum()) {
            return Optional.of(ofEnum(type));
        }
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return KNOWN.stream()
                .filter(known -> known.type.isAssignableFrom(boxed))
                .findFirst();
    }

    private static <T> Scalar<T> string(Class<T> type, Function<String, T> parse) {
        return new Scalar<>(type, Kind.STRING, parse, Object::toString);
    }

    private static <T> Scalar<T> ofEnum(Class<T> type) {
        Map<String, T> constants = new LinkedHashMap<>();
        for (T constant : type.getEnumConstants()) {
            constants.put(Names.of((Enum<?>) constant), constant);
        }
        return new Scalar<>(
                type,
                Kind.STRING,
                name -> Optional.ofNullable(constants.get(name))
                        .orElseThrow(() -> new BadValueException(Names.unknown("variant", name, constants.keySet()))),
                constant -> Names.of((Enum<?>) constant));
    }

    private static BigInteger uint128(String text) {
        if (!text.matches("[0-9]{1,60}") || new BigInteger(text).bitLength() > UINT128_BITS) {
            throw new BadValueException("This is not an amount: digits only, below 2 to the 128th.");
        }
        return new BigInteger(text);
    }

    JsonSerializer<T> writer() {
        return new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
                String text = print.apply(value);
                switch (kind) {
                    case STRING -> out.writeString(text);
                    case NUMBER -> out.writeNumber(new BigInteger(text));
                    case BOOLEAN -> out.writeBoolean(Boolean.parseBoolean(text));
                }
            }
        };
    }

    JsonDeserializer<T> reader() {
        return new CachedReader<>() {
            @Override
            public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
                if (!kind.matches(in.currentToken())) {
                    throw expected(in, kind.expected);
                }
                try {
                    return parse.apply(in.getText());
                } catch (BadValueException e) {
                    throw JsonMappingException.from(in, e.getMessage());
                } catch (NumberFormatException | DateTimeException e) {
                    throw JsonMappingException.from(in, "the value is out of range");
                }
            }
        };
    }
}
