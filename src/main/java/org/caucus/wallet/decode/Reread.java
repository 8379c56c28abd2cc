package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.review.Action;

/**
 * JSON read as a contract might. Newer contracts pass over fields that they do not know, so such a field must neither
 * hide the rest of a message from the risk rules nor go unseen itself.
 *
 * @param whole false if the JSON says more than the value
 */
record Reread<T>(T value, boolean whole) {

    static <T> Optional<Reread<T>> of(JsonNode json, Class<T> type) {
        return attempt(Json.STRICT, json, type)
                .map(value -> new Reread<>(value, true))
                .or(() -> attempt(Json.LENIENT, json, type).map(value -> new Reread<>(value, false)));
    }

    /** The action, with the raw text under it if it is not all that was said. */
    Action completing(Action action, Scope scope, String raw) {
        return whole ? action : action.with(List.of(scope.unread("It has fields that Caucus does not know", raw)));
    }

    private static <T> Optional<T> attempt(Json reader, JsonNode json, Class<T> type) {
        try {
            return Optional.of(reader.read(json, type));
        } catch (JsonException notOfThatType) {
            return Optional.empty();
        }
    }
}
