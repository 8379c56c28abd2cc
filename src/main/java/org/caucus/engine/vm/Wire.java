package org.caucus.engine.vm;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.core.Failure;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** The JSON that passes between the chain and a compiled contract. */
final class Wire {

    record BlockPart(long height, Timestamp time, String chainId) {}

    record TransactionPart(int index) {}

    record ContractPart(Address address) {}

    record Environment(BlockPart block, @Nullable TransactionPart transaction, ContractPart contract) {}

    record MessageInfo(Address sender, List<Coin> funds) {}

    record MigrateInfo(Address sender, @Nullable Uint64 oldMigrateVersion) {}

    /** Rust's {@code ContractResult}. */
    record Result(@Nullable JsonNode ok, @Nullable String error) {}

    /** A contract of CosmWasm 1 has no payload. */
    record Sub(
            Uint64 id,
            CosmosMsg msg,
            @Nullable Uint64 gasLimit,
            SubMessage.ReplyOn replyOn,
            @Nullable ByteString payload) {

        SubMessage typed() {
            return new SubMessage(
                    id.bits(),
                    msg,
                    replyOn,
                    gasLimit == null ? OptionalLong.empty() : OptionalLong.of(gasLimit.bits()),
                    Objects.requireNonNullElse(payload, ByteString.EMPTY));
        }
    }

    /** The response to a packet has an acknowledgement in place of data. */
    record Returned(
            List<Sub> messages,
            List<Event.Attribute> attributes,
            List<Event> events,
            @Nullable ByteString data,
            @Nullable ByteString acknowledgement) {

        Response typed() {
            return new Response(
                    messages.stream().map(Sub::typed).toList(),
                    attributes,
                    events,
                    data == null ? acknowledgement : data);
        }
    }

    record Replied(Uint64 id, ByteString payload, long gasUsed, SubResult result) {}

    @Union
    sealed interface SubResult {
        record Ok(List<Event> events, @Nullable ByteString data, List<MsgResponse> msgResponses) implements SubResult {}

        @Named("error")
        @Written(Written.Form.AS_VALUE)
        record Failed(String text) implements SubResult {}
    }

    record MsgResponse(String typeUrl, ByteString value) {}

    private Wire() {}

    /** Each block holds one transaction, and a query is in none. */
    static ByteString environment(Env env, boolean inTransaction) {
        return Json.write(new Environment(
                new BlockPart(env.block().height(), Timestamp.of(env.block().time()), env.chainId()),
                inTransaction ? new TransactionPart(0) : null,
                new ContractPart(env.self())));
    }

    static ByteString info(Caller caller) {
        return Json.write(new MessageInfo(caller.address(), caller.funds().list()));
    }

    /** As in wasmd 0.61, the gas that the message used is given as 0. */
    static ByteString reply(Reply reply) {
        return Json.write(new Replied(new Uint64(reply.id()), reply.payload(), 0, resultOf(reply.result())));
    }

    private static SubResult resultOf(Reply.Result result) {
        if (result instanceof Reply.Succeeded succeeded) {
            List<MsgResponse> responses = succeeded.responses().stream()
                    .map(any -> new MsgResponse(any.getTypeUrl(), any.getValue()))
                    .toList();
            ByteString data = responses.stream()
                    .findFirst()
                    .map(MsgResponse::value)
                    .filter(value -> !value.isEmpty())
                    .orElse(null);
            return new SubResult.Ok(succeeded.events(), data, responses);
        }
        return new SubResult.Failed(((Reply.Failed) result).error());
    }

    /** What an entry point has returned; nothing for {@code null}. A refusal is thrown in the contract's own words. */
    static <T> Optional<T> outcome(ByteString json, Class<T> type) {
        try {
            Result result = Json.LENIENT.read(json, Result.class);
            if (result.error() != null) {
                throw new ContractError(result.error());
            }
            return Optional.ofNullable(result.ok()).map(value -> Json.LENIENT.read(value, type));
        } catch (JsonException e) {
            throw unreadable(String.valueOf(e.getMessage()));
        }
    }

    static <T> T value(ByteString json, Class<T> type) {
        return outcome(json, type).orElseThrow(() -> unreadable("it has neither `ok` nor `error`"));
    }

    private static Failure unreadable(String why) {
        return Program.stopped("the contract's result cannot be read: " + why);
    }
}
