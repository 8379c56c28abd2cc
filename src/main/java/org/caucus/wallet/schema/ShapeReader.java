package org.caucus.wallet.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** Reads the part of JSON Schema that schemars writes. Other keywords are passed over, and so forbid nothing. */
final class ShapeReader {

    private static final int MAX_VARIANTS = 1_000;
    private static final int MAX_NESTING = 100;
    private static final Shape NULL = new Shape.Constant(NullNode.getInstance());

    private final JsonNode root;
    private final Map<String, Shape> definitions = new HashMap<>();
    private final Set<String> resolving = new HashSet<>();
    private final Queue<Runnable> postponed = new ArrayDeque<>();
    private int nesting;

    private ShapeReader(JsonNode root) {
        this.root = root;
    }

    /** Reads all that the schema can reach, so that no fault of it turns up later. */
    static Shape read(JsonNode schema) {
        ShapeReader reader = new ShapeReader(schema);
        Shape shape = reader.shape(schema);
        while (!reader.postponed.isEmpty()) {
            reader.postponed.remove().run();
        }
        return shape;
    }

    /** A container's content is read after the container, which it may refer to. */
    private Supplier<Shape> later(JsonNode schema) {
        AtomicReference<Shape> shape = new AtomicReference<>();
        postponed.add(() -> shape.set(shape(schema)));
        return () -> requireNonNull(shape.get());
    }

    private Shape shape(JsonNode schema) {
        if (schema.isBoolean() || schema.isMissingNode()) {
            return schema.asBoolean(true) ? Scalar.Text.JSON : new Shape.Choice(List.of());
        }
        if (!schema.isObject()) {
            throw new BadValueException("A type in it is not a JSON object.");
        }
        if (++nesting > MAX_NESTING) {
            throw new BadValueException("Its types refer to each other over " + MAX_NESTING + " levels deep.");
        }
        Shape shape = schema.has("$ref") ? referred(schema.get("$ref").asText()) : own(schema);
        for (JsonNode part : schema.path("allOf")) {
            shape = both(shape, shape(part));
        }
        for (String keyword : List.of("oneOf", "anyOf")) {
            if (schema.has(keyword)) {
                shape = both(
                        shape,
                        either(schema.get(keyword)
                                .valueStream()
                                .map(each -> new Variant(descriptionOf(each), shape(each)))
                                .toList()));
            }
        }
        nesting--;
        return shape;
    }

    private Shape referred(String reference) {
        Shape known = definitions.get(reference);
        if (known != null) {
            return known;
        }
        String shown = Phrases.clipped(SafeText.line(reference));
        if (!reference.equals("#") && !reference.startsWith("#/")) {
            throw new BadValueException(
                    "It refers to " + shown + ", outside the file. Caucus follows no such reference.");
        }
        JsonNode definition = root.at(reference.substring(1));
        if (definition.isMissingNode()) {
            throw new BadValueException("It refers to " + shown + ", which it does not define.");
        }
        if (!resolving.add(reference)) {
            throw new BadValueException("It defines " + shown + " by nothing but itself.");
        }
        Shape shape = Primitives.named(reference.substring(reference.lastIndexOf('/') + 1), shape(definition));
        definitions.put(reference, shape);
        return shape;
    }

    /** What a schema says apart from its references and combinations. */
    private Shape own(JsonNode schema) {
        if (schema.has("const")) {
            return new Shape.Constant(schema.get("const"));
        }
        if (schema.has("enum")) {
            JsonNode values = schema.get("enum");
            return values.isArray() && values.size() == 1
                    ? new Shape.Constant(values.get(0))
                    : either(values.valueStream()
                            .map(value -> new Variant("", new Shape.Constant(value)))
                            .toList());
        }
        JsonNode type = schema.path("type");
        if (type.isArray()) {
            return either(type.valueStream()
                    .map(JsonNode::asText)
                    .distinct()
                    .map(each -> new Variant("", typed(each, schema)))
                    .toList());
        }
        return typed(type.asText(schema.has("properties") ? "object" : ""), schema);
    }

    private Shape typed(String type, JsonNode schema) {
        return switch (type) {
            case "null" -> NULL;
            case "boolean" -> new Shape.Flag();
            case "string" -> Scalar.Text.PLAIN;
            case "integer" -> Primitives.integer(schema);
            case "array" -> array(schema);
            case "object" -> object(schema);
            case "number", "" -> Scalar.Text.JSON;
            default ->
                throw new BadValueException("It has the type \"" + Phrases.clipped(SafeText.line(type))
                        + "\", which JSON Schema does not.");
        };
    }

    private Shape array(JsonNode schema) {
        JsonNode items = schema.path(schema.has("prefixItems") ? "prefixItems" : "items");
        return items.isArray()
                ? new Shape.Tuple(items.valueStream().map(this::later).toList())
                : new Shape.Sequence(
                        later(items),
                        schema.path("minItems").asInt(0),
                        schema.path("maxItems").asInt(Integer.MAX_VALUE));
    }

    private Shape object(JsonNode schema) {
        JsonNode others = schema.path("additionalProperties");
        if (schema.path("properties").isEmpty() && (others.isObject() || others.asBoolean(false))) {
            return new Shape.Dictionary(later(others));
        }
        Set<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
        List<Shape.Member> members = schema.path("properties")
                .propertyStream()
                .map(field -> new Shape.Member(
                        field.getKey(),
                        descriptionOf(field.getValue()),
                        required.contains(field.getKey()),
                        later(field.getValue())))
                .toList();
        return new Shape.Struct(members, others.asBoolean(true));
    }

    /** One choice of all the alternatives, however they were nested, with null taken out of it. */
    private static Shape either(List<Variant> alternatives) {
        List<Variant> variants = new ArrayList<>();
        boolean nullable = false;
        boolean nested = false;
        for (Variant alternative : alternatives) {
            Shape shape = alternative.shape() instanceof Shape.OrNull option ? option.present() : alternative.shape();
            nullable |= shape.equals(NULL) || alternative.shape() instanceof Shape.OrNull;
            if (shape instanceof Shape.Choice choice) {
                nested = true;
                variants.addAll(choice.variants());
            } else if (!shape.equals(NULL)) {
                variants.add(new Variant(alternative.description(), shape));
            }
            if (variants.size() > MAX_VARIANTS) {
                throw new BadValueException("A type in it has over " + MAX_VARIANTS + " variants.");
            }
        }
        if (!nullable) {
            return new Shape.Choice(List.copyOf(variants));
        }
        return new Shape.OrNull(
                variants.size() == 1 && !nested ? variants.get(0).shape() : new Shape.Choice(List.copyOf(variants)));
    }

    /** A described reference, or what serde's {@code flatten} makes. Any other combination is left open. */
    private static Shape both(Shape one, Shape other) {
        if (one == Scalar.Text.JSON) {
            return other;
        }
        if (one instanceof Shape.Struct first && other instanceof Shape.Struct second) {
            Map<String, Shape.Member> members = new LinkedHashMap<>();
            Stream.concat(second.members().stream(), first.members().stream())
                    .forEach(member -> members.putIfAbsent(member.name(), member));
            return new Shape.Struct(List.copyOf(members.values()), first.open() && second.open());
        }
        if (one instanceof Shape.Struct && other instanceof Shape.Choice choice) {
            return new Shape.Choice(choice.variants().stream()
                    .map(variant -> new Variant(variant.description(), both(one, variant.shape())))
                    .toList());
        }
        return Scalar.Text.JSON;
    }

    /** The first paragraph of a doc comment. */
    private static String descriptionOf(JsonNode schema) {
        return SafeText.line(
                schema.path("description").asText().strip().split("\n\n", 2)[0].replace('\n', ' '));
    }
}
