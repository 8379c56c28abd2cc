package org.caucus.wallet.schema;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;

/** One alternative of a choice. */
public record Variant(String description, Shape shape) {

    /** What a message calls it. An untagged one has no name there, and is known by what it holds. */
    public String name() {
        if (shape instanceof Shape.Constant constant) {
            return constant.value().asText();
        }
        if (shape instanceof Shape.Struct struct) {
            return innerTag(struct)
                    .map(tag -> tag.getValue().asText())
                    .orElseGet(() -> struct.members().isEmpty()
                            ? "{}"
                            : struct.members().stream().map(Shape.Member::name).collect(joining(", ")));
        }
        if (shape instanceof Scalar scalar) {
            return scalar.hint();
        }
        if (shape instanceof Shape.Flag) {
            return "True or false";
        }
        return shape instanceof Shape.Dictionary ? "Keys and values" : "A list";
    }

    /** The one field in which serde wraps a variant's content, if it does. */
    public Optional<Shape.Member> wrapper() {
        return shape instanceof Shape.Struct struct && struct.members().size() == 1
                ? Optional.of(struct.members().get(0)).filter(Shape.Member::required)
                : Optional.empty();
    }

    /** Whether the value is an attempt at this variant, right or wrong. */
    public boolean isMeantBy(JsonNode value) {
        if (shape instanceof Shape.Constant constant) {
            return constant.value().equals(value);
        }
        if (shape instanceof Shape.Struct struct) {
            return value.isObject()
                    && innerTag(struct)
                            .map(tag -> tag.getValue().equals(value.get(tag.getKey())))
                            .orElseGet(() -> struct.members().stream()
                                    .allMatch(member -> !member.required() || value.has(member.name())));
        }
        if (shape instanceof Scalar) {
            return value.isTextual() || value.isNumber() || shape == Scalar.Text.JSON;
        }
        if (shape instanceof Shape.Flag) {
            return value.isBoolean();
        }
        return shape instanceof Shape.Dictionary ? value.isObject() : value.isArray();
    }

    /** The field and value of serde's {@code tag = "…"}. */
    private static Optional<Map.Entry<String, JsonNode>> innerTag(Shape.Struct struct) {
        return struct.members().stream()
                .filter(member -> member.required() && member.shape().get() instanceof Shape.Constant)
                .map(member -> Map.entry(
                        member.name(), ((Shape.Constant) member.shape().get()).value()))
                .findFirst();
    }
}
