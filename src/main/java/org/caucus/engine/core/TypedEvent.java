package org.caucus.engine.core;

import java.util.Map;
import org.caucus.cosmos.Event;
import org.caucus.protocol.json.Json;

/** An event spelled as the SDK spells a protobuf message: its fields in alphabetical order, each in JSON. */
public final class TypedEvent {

    private TypedEvent() {}

    public static Event of(String messageName, Map<String, Object> fields) {
        return Event.of(messageName)
                .with(fields.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(field -> new Event.Attribute(field.getKey(), Json.canonical(field.getValue())))
                        .toList());
    }
}
