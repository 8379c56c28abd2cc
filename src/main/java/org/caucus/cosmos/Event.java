package org.caucus.cosmos;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Something that a transaction reports having done. A key may occur more than once. */
public record Event(String type, List<Attribute> attributes) {

    public record Attribute(String key, String value) {}

    public Event {
        attributes = List.copyOf(attributes);
    }

    public static Event of(String type) {
        return new Event(type, List.of());
    }

    public static Event fromProto(org.caucus.cosmos.proto.abci.Event event) {
        return new Event(
                event.getType(),
                event.getAttributesList().stream()
                        .map(attribute -> new Attribute(attribute.getKey(), attribute.getValue()))
                        .toList());
    }

    public Event with(String key, Object value) {
        return with(List.of(new Attribute(key, value.toString())));
    }

    public Event with(List<Attribute> more) {
        return new Event(type, Stream.concat(attributes.stream(), more.stream()).toList());
    }

    /** The first value under the key. */
    public Optional<String> value(String key) {
        return attributes.stream()
                .filter(attribute -> attribute.key().equals(key))
                .map(Attribute::value)
                .findFirst();
    }

    public org.caucus.cosmos.proto.abci.Event toProto() {
        var event = org.caucus.cosmos.proto.abci.Event.newBuilder().setType(type);
        for (Attribute attribute : attributes) {
            event.addAttributesBuilder()
                    .setKey(attribute.key())
                    .setValue(attribute.value())
                    .setIndex(true);
        }
        return event.build();
    }
}
