package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Event;
import org.caucus.protocol.cw.CosmosMsg;
import org.jspecify.annotations.Nullable;

/**
 * What a contract returns. Its messages run after it, in order and depth first.
 *
 * @param attributes they form the call's {@code wasm} event
 * @param events each is emitted with {@code wasm-} before its type
 */
public record Response(
        List<SubMessage> messages,
        List<Event.Attribute> attributes,
        List<Event> events,
        @Nullable ByteString data) {

    public static final Response EMPTY = new Response(List.of(), List.of(), List.of(), null);

    public static Response action(String action) {
        return EMPTY.with("action", action);
    }

    public Response with(String key, Object value) {
        return new Response(
                messages, plus(attributes, List.of(new Event.Attribute(key, value.toString()))), events, data);
    }

    public Response sending(List<CosmosMsg> more) {
        return new Response(plus(messages, more.stream().map(SubMessage::of).toList()), attributes, events, data);
    }

    public Response sending(SubMessage message) {
        return new Response(plus(messages, List.of(message)), attributes, events, data);
    }

    public Response emitting(Event event) {
        return new Response(messages, attributes, plus(events, List.of(event)), data);
    }

    public Response answering(ByteString answer) {
        return new Response(messages, attributes, events, answer);
    }

    private static <T> List<T> plus(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
