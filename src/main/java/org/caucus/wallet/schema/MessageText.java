package org.caucus.wallet.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.problem.Refusal;

/** A contract's message as people write it. */
public final class MessageText {

    private MessageText() {}

    public static JsonNode parse(String text) {
        if (text.isBlank()) {
            throw new BadValueException("Enter the message, or {} for an empty one.");
        }
        try {
            return Json.parse(Bytes.utf8(text));
        } catch (JsonException e) {
            throw new BadValueException("This cannot be read: " + e.getMessage() + ".");
        }
    }

    public static Optional<JsonNode> ifJson(String text) {
        try {
            return Optional.of(parse(text));
        } catch (BadValueException notJson) {
            return Optional.empty();
        }
    }

    /** Reads a file of JSON. A byte that is no character is refused, so that no text is sent other than it was written. */
    public static JsonNode read(Path file) {
        String text = TextFile.read(file);
        if (text.isBlank()) {
            throw new Refusal(file + " is empty.");
        }
        if (text.indexOf('\uFFFD') >= 0) {
            throw new Refusal(file + " has characters that cannot be read. Save it as UTF-8.");
        }
        return Refusal.about(file.toString(), () -> parse(text));
    }
}
