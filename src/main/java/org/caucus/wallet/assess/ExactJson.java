package org.caucus.wallet.assess;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.words.SafeText;

/** Messages as JSON, for those who want to check the words against them. */
public final class ExactJson {

    private ExactJson() {}

    /** A proposal's messages as its contract stores them, and then with what is in base64 written out. */
    public static String ofProposal(List<JsonNode> stored) {
        JsonNode exact = Json.tree(stored);
        JsonNode opened = opened(exact, 0);
        return SafeText.block(Json.pretty(exact)
                + (opened.equals(exact) ? "" : "\n\nThe same, with base64 opened:\n" + Json.pretty(opened)));
    }

    static String ofTransaction(List<Any> messages, List<Any> options, List<CitedProposal> cited) {
        List<JsonNode> typed = messages.stream()
                .map(message -> nestsDeeperThan(Json.MAX_DEPTH, message) ? asBytes(message) : TypedJson.write(message))
                .map(message -> opened(message, 0))
                .toList();
        String extensions = options.isEmpty()
                ? ""
                : "\n\nIts extension options:\n"
                        + Json.pretty(options.stream().map(ExactJson::asBytes).toList());
        return SafeText.block(Json.pretty(typed) + extensions)
                + cited.stream()
                        .map(proposal -> "\n\nThe messages of proposal " + proposal.id() + ":\n"
                                + ofProposal(proposal.stored().msgs()))
                        .collect(joining());
    }

    /** Protobuf's own printer follows packed messages down until the stack is used up. */
    private static boolean nestsDeeperThan(int levels, Message message) {
        if (levels == 0) {
            return true;
        }
        Stream<?> parts = message instanceof Any packed
                ? MessageTypes.open(packed).stream()
                : message.getAllFields().values().stream()
                        .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value));
        return parts.anyMatch(part -> part instanceof Message inner && nestsDeeperThan(levels - 1, inner));
    }

    private static JsonNode asBytes(Any message) {
        return JsonNodeFactory.instance
                .objectNode()
                .put(TypedJson.TYPE, message.getTypeUrl())
                .put("value", Bytes.base64(message.getValue()));
    }

    private static JsonNode opened(JsonNode node, int depth) {
        if (depth > 2 * Json.MAX_DEPTH) {
            return node;
        }
        if (node instanceof ArrayNode items) {
            return items.arrayNode()
                    .addAll(items.valueStream()
                            .map(item -> opened(item, depth + 1))
                            .toList());
        }
        if (!(node instanceof ObjectNode fields)) {
            return node;
        }
        ObjectNode copy = fields.objectNode();
        fields.forEachEntry(
                (name, value) -> copy.set(name, opened(name.equals("msg") ? inside(value) : value, depth + 1)));
        return copy;
    }

    private static JsonNode inside(JsonNode base64) {
        try {
            JsonNode content = Json.parse(Bytes.fromBase64(base64.asText()));
            return content.isContainerNode() ? content : base64;
        } catch (BadValueException | JsonException opaque) {
            return base64;
        }
    }
}
