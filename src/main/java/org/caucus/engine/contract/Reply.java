package org.caucus.engine.contract;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Event;

/** How a sub-message went, for the contract that sent it. */
public record Reply(long id, ByteString payload, Reply.Result result) {

    public sealed interface Result {}

    public record Succeeded(List<Event> events, List<Any> responses) implements Result {}

    public record Failed(String error) implements Result {}
}
