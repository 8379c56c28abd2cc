package org.caucus.keys.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KeyException;

/**
 * What the keystore and its backups have around their content: a format, a version and a checksum. The checksum is
 * what tells a damaged file from a wrong password; against tampering there are the tags of the encryption.
 */
record Envelope<T>(String format, Class<T> type) {

    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);

    String write(T content) {
        JsonNode tree = JSON.valueToTree(content);
        ObjectNode root = JSON.createObjectNode().put("format", format).put("version", VERSION);
        root.set("content", tree);
        return root.put("checksum", checksum(tree)).toPrettyString() + "\n";
    }

    T read(String text, String fileName) {
        JsonNode root = parse(text, fileName);
        if (!root.path("format").asText().equals(format)) {
            throw isOursMisspelt(root)
                    ? KeyException.damaged(fileName, "the name of its format is garbled")
                    : unknown(fileName);
        }
        if (root.path("version").asInt() > VERSION) {
            throw KeyException.unknownFormat(fileName, "it was written by a newer Caucus. Update Caucus to open it");
        }
        if (root.path("version").asInt() != VERSION
                || !root.path("checksum").asText().equals(checksum(root.path("content")))) {
            throw KeyException.damaged(fileName, "its checksum does not match its content");
        }
        return decode(root.path("content"))
                .orElseThrow(() -> KeyException.damaged(fileName, "a field is missing or out of range"));
    }

    private JsonNode parse(String text, String fileName) {
        try {
            // A power cut can leave a file of the right length that is all zeros.
            if (text.replace('\0', ' ').isBlank()) {
                throw KeyException.damaged(fileName, "it is empty");
            }
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw text.strip().startsWith("{") || text.contains(format)
                    ? KeyException.damaged(fileName, "it is not complete JSON")
                    : unknown(fileName);
        }
    }

    /** Whether it is whole but for the format's name: a checksum that fits, over the very fields of this format. */
    private boolean isOursMisspelt(JsonNode root) {
        JsonNode content = root.path("content");
        return root.path("checksum").asText().equals(checksum(content))
                && decode(content).isPresent();
    }

    private Optional<T> decode(JsonNode content) {
        try {
            return Optional.ofNullable(JSON.treeToValue(content, type));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private KeyException unknown(String fileName) {
        return KeyException.unknownFormat(fileName, "it is not a " + format + " file");
    }

    /** Of the content with its keys sorted and no space, so that an editor's reformatting does no harm. */
    private static String checksum(JsonNode content) {
        try {
            String canonical =
                    JSON.writer().with(JsonNodeFeature.WRITE_PROPERTIES_SORTED).writeValueAsString(content);
            return Bytes.hex(Bytes.sha256(Bytes.utf8(canonical)));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
