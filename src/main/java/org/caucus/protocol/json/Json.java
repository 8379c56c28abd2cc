package org.caucus.protocol.json;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes contract JSON. Repeated keys, trailing text and deep nesting are always refused. */
public final class Json {

    public static final int MAX_DEPTH = 64;

    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .disable(JsonFactory.Feature.CHARSET_DETECTION)
                    .build())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .addModule(new CosmWasmBinding())
            .build();

    /** Refuses unknown fields, as a contract does in a message. */
    public static final Json STRICT = new Json(MAPPER.reader());

    /** Passes over unknown fields, as a client does in an answer. */
    public static final Json LENIENT =
            new Json(MAPPER.reader().without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));

    private final ObjectReader reader;

    private Json(ObjectReader reader) {
        this.reader = reader;
    }

    public <T> T read(ByteString json, Class<T> type) {
        return attempt(() -> reader.forType(type).readValue(json.toByteArray()));
    }

    public <T> T read(JsonNode json, Class<T> type) {
        return attempt(() -> reader.forType(type).readValue(json));
    }

    public <R> R readAnswer(ByteString json, AnsweredBy<R> query) {
        JavaType answer = MAPPER.constructType(query.getClass()).findTypeParameters(AnsweredBy.class)[0];
        return attempt(() -> reader.forType(answer).<R>readValue(json.toByteArray()));
    }

    public static JsonNode parse(ByteString json) {
        return STRICT.read(json, JsonNode.class);
    }

    public static ByteString write(Object value) {
        return ByteString.copyFrom(attempt(() -> MAPPER.writeValueAsBytes(value)));
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** The outermost name of a union's variant: "bank" of a payment. */
    public static String variantOf(Object value) {
        return RecordShape.of(value.getClass()).tags().get(0);
    }

    /** One spelling for each value, to be hashed: compact, with keys sorted and null fields left out. */
    public static String canonical(Object value) {
        return attempt(() ->
                MAPPER.writer().without(JsonWriteFeature.WRITE_HEX_UPPER_CASE).writeValueAsString(sorted(tree(value))));
    }

    private static JsonNode sorted(JsonNode node) {
        if (node instanceof ArrayNode items) {
            return items.arrayNode()
                    .addAll(items.valueStream().map(Json::sorted).toList());
        }
        if (!(node instanceof ObjectNode fields)) {
            return node;
        }
        ObjectNode copy = fields.objectNode();
        fields.propertyStream()
                .filter(field -> !field.getValue().isNull())
                .sorted(Map.Entry.comparingByKey())
                .forEach(field -> copy.set(field.getKey(), sorted(field.getValue())));
        return copy;
    }

    /** Indented for people. */
    public static String pretty(Object value) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
        return attempt(() -> MAPPER.writer(printer).writeValueAsString(value));
    }

    private interface Attempt<T> {
        @Nullable
        T run() throws IOException;
    }

    private static <T> T attempt(Attempt<T> attempt) {
        try {
            T value = attempt.run();
            if (value == null) {
                throw new JsonException("a value is missing: found null");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw new JsonException(describe(e));
        } catch (NumberFormatException e) {
            throw new JsonException("a number is out of range");
        } catch (IOException e) {
            throw new JsonException("the text is not UTF-8");
        }
    }

    private static String describe(JsonProcessingException e) {
        if (e instanceof StreamConstraintsException || e.getCause() instanceof StreamConstraintsException) {
            return "the JSON is nested over " + MAX_DEPTH + " levels deep, or a value in it is too long";
        }
        if (e instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String path = mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(joining());
            return e.getOriginalMessage() + " (at " + path.replaceFirst("^\\.", "") + ")";
        }
        JsonLocation place = e.getLocation();
        if (e instanceof JsonParseException && place != null) {
            return "the text is not JSON (at line %d, column %d)".formatted(place.getLineNr(), place.getColumnNr());
        }
        return e.getOriginalMessage();
    }
}
