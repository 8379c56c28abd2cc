package org.caucus.protocol.sdjwt;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Base64;
import java.util.Optional;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/** JOSE's spelling of bytes: base64 for URLs, without padding. */
final class Base64Url {

    private Base64Url() {}

    static String encode(ByteString bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    /** Nothing unless the text is the one spelling of its bytes. Java's decoder also takes padding and stray bits. */
    static Optional<ByteString> decode(String text) {
        try {
            return Optional.of(ByteString.copyFrom(Base64.getUrlDecoder().decode(text)))
                    .filter(bytes -> encode(bytes).equals(text));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    /**
     * Reads the JSON that the text encodes.
     *
     * @param part what the text is, to begin a sentence with
     */
    static JsonNode json(String text, Flaw flaw, String part) {
        ByteString bytes = decode(text).orElseThrow(() -> flaw.because(part + " is not base64url without padding."));
        try {
            return Json.parse(bytes);
        } catch (JsonException e) {
            throw flaw.because(part + " cannot be read: " + e.getMessage() + ".");
        }
    }
}
