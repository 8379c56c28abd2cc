package org.caucus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.caucus.cosmos.Bytes;
import org.caucus.wallet.words.SafeText;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.resolver.Resolver;

/** A module's answer as a Cosmos CLI prints it: every field, enums by name, bytes in base64, and 64-bit numbers as text. */
record ModuleAnswer(Message answer) {

    /** Go's YAML puts an underscore before every letter, also a capital. */
    private static final Comparator<FieldDescriptor> KEY_ORDER =
            Comparator.comparing(field -> field.getName().replace('_', ' '));

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final Resolver RESOLVER = new Resolver();

    /** Under the module's own field names. */
    String yaml() {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        StringWriter text = new StringWriter();
        new Yaml(options).serialize(yaml(fields(answer, name -> name)), text);
        return text.toString().replaceFirst("\n\\z", "");
    }

    /** With keys in snake case, like all of {@code --json}. */
    JsonNode json() {
        return fields(
                answer, name -> name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
    }

    private static JsonNode fields(Message message, UnaryOperator<String> key) {
        ObjectNode object = NODES.objectNode();
        message.getDescriptorForType().getFields().stream()
                .sorted(KEY_ORDER)
                .forEach(field -> object.set(
                        key.apply(field.getName()),
                        field.hasPresence() && !message.hasField(field)
                                ? NODES.nullNode()
                                : value(message.getField(field), key)));
        return object;
    }

    /** The module's numbers are all unsigned. */
    private static JsonNode value(Object value, UnaryOperator<String> key) {
        if (value instanceof Message message) {
            return fields(message, key);
        }
        if (value instanceof List<?> items) {
            return NODES.arrayNode()
                    .addAll(items.stream().map(item -> value(item, key)).toList());
        }
        if (value instanceof ByteString bytes) {
            return bytes.isEmpty() ? NODES.nullNode() : NODES.textNode(Bytes.base64(bytes));
        }
        if (value instanceof EnumValueDescriptor constant) {
            return NODES.textNode(constant.getName());
        }
        if (value instanceof Integer number) {
            return NODES.numberNode(Integer.toUnsignedLong(number));
        }
        if (value instanceof Long number) {
            return NODES.textNode(Long.toUnsignedString(number));
        }
        return value instanceof Boolean flag ? NODES.booleanNode(flag) : NODES.textNode(value.toString());
    }

    private static Node yaml(JsonNode json) {
        if (json.isObject()) {
            return new MappingNode(
                    Tag.MAP,
                    json.propertyStream()
                            .map(field -> new NodeTuple(text(field.getKey()), yaml(field.getValue())))
                            .toList(),
                    FlowStyle.BLOCK);
        }
        if (json.isArray()) {
            return new SequenceNode(
                    Tag.SEQ, json.valueStream().map(ModuleAnswer::yaml).toList(), FlowStyle.BLOCK);
        }
        return json.isTextual()
                ? text(json.asText())
                : new ScalarNode(tagOf(json.asText()), json.asText(), null, null, ScalarStyle.PLAIN);
    }

    /** Text that would pass for a number, a truth value or nothing goes in double quotes. */
    private static Node text(String text) {
        boolean plain = tagOf(text).equals(Tag.STR) && SafeText.line(text).equals(text);
        return new ScalarNode(Tag.STR, text, null, null, plain ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
    }

    private static Tag tagOf(String plain) {
        return RESOLVER.resolve(NodeId.scalar, plain, true);
    }
}
