package org.caucus.wallet.offline;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;

/**
 * A copy of a JSON value that differs from it in one place.
 *
 * @param place a JSON pointer
 */
record Mutation(String place, JsonNode json) {

    /** Every value under the pointer, changed in a few ways; and every list, one item shorter and one longer. */
    static List<Mutation> under(JsonNode root, String pointer, Random random) {
        JsonNode node = root.at(pointer);
        List<Mutation> all = new ArrayList<>();
        replacements(node, random)
                .filter(other -> !other.equals(node))
                .forEach(other -> all.add(at(root, pointer, other)));
        node.fieldNames().forEachRemaining(name -> all.addAll(under(root, pointer + "/" + name, random)));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            all.addAll(under(root, pointer + "/" + index, random));
        }
        return all;
    }

    /** Every byte of the base64 at the pointer, with one bit turned over. */
    static List<Mutation> ofBytes(JsonNode root, String pointer, Random random) {
        ByteString bytes = Bytes.fromBase64(root.at(pointer).asText());
        return IntStream.range(0, bytes.size())
                .mapToObj(index -> {
                    byte[] changed = bytes.toByteArray();
                    changed[index] ^= (byte) (1 << random.nextInt(8));
                    return new Mutation(
                            pointer + " byte " + index,
                            at(root, pointer, Json.tree(ByteString.copyFrom(changed)))
                                    .json());
                })
                .toList();
    }

    private static Stream<JsonNode> replacements(JsonNode node, Random random) {
        if (node instanceof ArrayNode items && !items.isEmpty()) {
            ArrayNode shorter = items.deepCopy();
            shorter.remove(random.nextInt(items.size()));
            return Stream.of(shorter, items.deepCopy().add(items.get(0)));
        }
        if (node.isNumber()) {
            return Stream.of(Json.tree(node.asLong() + 1), Json.tree(node.asLong() + 2 + random.nextInt(1_000)));
        }
        if (node.isBoolean()) {
            return Stream.of(Json.tree(!node.asBoolean()));
        }
        return node.isTextual() ? texts(node.asText(), random).map(Json::tree) : Stream.empty();
    }

    /** Such as are still valid, where the text has a form. */
    private static Stream<String> texts(String text, Random random) {
        if (text.startsWith("caucus1")) {
            return Stream.of(Address.of("caucus", Bytes.ripemd160(Bytes.bigEndian(random.nextLong())))
                    .toString());
        }
        if (text.equals("open")) {
            return Stream.of("pending", "passed", "rejected", "executed");
        }
        if (text.matches("\\d{4}-.*Z")) {
            return Stream.of(
                    Instant.parse(text).minusSeconds(1 + random.nextInt(1_000)).toString());
        }
        return Stream.of(text + random.nextInt(10), text.replaceFirst(".$", "7"), text.replaceFirst(".$", ""));
    }

    private static Mutation at(JsonNode root, String pointer, JsonNode value) {
        JsonNode copy = root.deepCopy();
        JsonPointer place = JsonPointer.compile(pointer);
        if (copy.at(place.head()) instanceof ArrayNode items) {
            items.set(place.last().getMatchingIndex(), value);
        } else {
            ((ObjectNode) copy.at(place.head())).set(place.last().getMatchingProperty(), value);
        }
        return new Mutation(pointer + " = " + value, copy);
    }
}
