package org.caucus.wallet.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.StorageKeys;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.schema.MessageText;
import org.caucus.wallet.words.SafeText;

/** Bytes from a contract. They are JSON only by custom. */
public record StoredValue(ByteString bytes) {

    /** Reads a storage key: its text, {@code 0x} and hexadecimal, or {@code MAP/KEY} for an entry of a cw-storage-plus map. */
    public static ByteString key(String text) {
        if (text.isEmpty()) {
            throw new BadValueException("Enter a key, such as contract_info.");
        }

        String[] parts = text.split("/", 2);
        return parts.length == 1 ? part(text) : StorageKeys.inMap(parts[0], part(parts[1]));
    }

    private static ByteString part(String text) {
        return text.startsWith("0x") ? Bytes.fromHex(text.substring(2)) : Bytes.utf8(text);
    }

    public Optional<JsonNode> json() {
        if (!bytes.isValidUtf8()) {
            return Optional.empty();
        }
        return MessageText.ifJson(bytes.toStringUtf8());
    }

    /** Safe to show. */
    public String text() {
        return json().map(json -> SafeText.block(Json.pretty(json))).orElseGet(() -> "0x" + Bytes.hex(bytes));
    }
}
