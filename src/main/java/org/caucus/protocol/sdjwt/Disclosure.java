package org.caucus.protocol.sdjwt;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * A value that the issuer signed only by its digest.
 *
 * @param name the claim's, or null for an element of an array
 */
record Disclosure(String encoded, @Nullable String name, JsonNode value) {

    static final String DIGESTS = "_sd";
    static final String ELEMENT = "...";
    static final String HASH_FIELD = "_sd_alg";
    static final String HASH = "sha-256";

    static Disclosure of(String salt, String name, JsonNode value) {
        return new Disclosure(Base64Url.encode(Json.write(List.of(salt, name, value))), name, value);
    }

    /**
     * Decodes one.
     *
     * @param place its number in the presentation, from 1
     */
    static Disclosure read(String encoded, int place) {
        String part = "Disclosure " + place;
        JsonNode items = Base64Url.json(encoded, Flaw.DISCLOSURE_INVALID, part);
        boolean salted = items.path(0).isTextual();
        if (salted && items.size() == 2) {
            return new Disclosure(encoded, null, items.get(1));
        }
        if (!salted || items.size() != 3 || !items.get(1).isTextual()) {
            throw Flaw.DISCLOSURE_INVALID.because(part + " is neither [salt, name, value] nor [salt, value].");
        }
        String name = items.get(1).asText();
        if (isReserved(name)) {
            throw Flaw.DISCLOSURE_INVALID.because(part + " has the reserved name " + name + ".");
        }
        return new Disclosure(encoded, name, items.get(2));
    }

    static boolean isReserved(String name) {
        return name.equals(DIGESTS) || name.equals(ELEMENT) || name.equals(HASH_FIELD);
    }

    String digest() {
        return Base64Url.encode(Bytes.sha256(Bytes.utf8(encoded)));
    }
}
