package org.caucus.engine.core;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Endpoint;

/** Finds the module that handles a message's type URL, a query's path or an alarm. */
public final class Router {

    /** A decoded message that is ready to run. */
    public record Routed(String typeUrl, String signer, Function<Context, Message> handler) {

        /** Gives the message's response. */
        public Message run(Context context) {
            return handler.apply(context);
        }

        /** The module's name, as the SDK takes it from the type URL: "bank" of "/cosmos.bank.v1beta1.MsgSend". */
        public String module() {
            return typeUrl.split("\\.", -1)[1];
        }
    }

    private final Map<String, Function<ByteString, Routed>> messages = new HashMap<>();
    private final Map<String, Function<ByteString, Routed>> contractCalls = new HashMap<>();
    private final Map<String, BiFunction<Context, ByteString, Message>> queries = new HashMap<>();
    private final Map<Alarm, BiConsumer<Context, ByteString>> alarms = new HashMap<>();

    public <M extends Message> void onMessage(
            Parser<M> parser, Function<M, String> signer, BiFunction<Context, M, Message> handler) {
        add(messages, parser, signer, handler);
    }

    /** A message that only a contract can send: no transaction, packet or governance proposal reaches it. */
    public <M extends Message> void onContractCall(
            Parser<M> parser, Function<M, String> caller, BiFunction<Context, M, Message> handler) {
        add(contractCalls, parser, caller, handler);
    }

    private static <M extends Message> void add(
            Map<String, Function<ByteString, Routed>> table,
            Parser<M> parser,
            Function<M, String> signer,
            BiFunction<Context, M, Message> handler) {
        String typeUrl = Anys.typeUrl(Protobuf.parseStrictly(parser, ByteString.EMPTY));
        table.put(typeUrl, bytes -> {
            M message = Protobuf.parseStrictly(parser, bytes);
            return new Routed(typeUrl, signer.apply(message), context -> handler.apply(context, message));
        });
    }

    public <Q extends Message, R extends Message> void onQuery(
            Endpoint<Q, R> endpoint, BiFunction<Context, Q, R> handler) {
        queries.put(
                endpoint.path(), (context, bytes) -> handler.apply(context, Protobuf.parse(endpoint.request(), bytes)));
    }

    /** The handler gets the subject that the alarm was set with. It must not fail, since no block could follow. */
    public void onAlarm(Alarm alarm, BiConsumer<Context, ByteString> handler) {
        alarms.put(alarm, handler);
    }

    /** Rings the alarms that the context's block has reached, earliest first. Their events belong to no transaction. */
    public void ringAlarms(Context context) {
        for (Optional<Alarm.Due> due = Alarm.takeDue(context); due.isPresent(); due = Alarm.takeDue(context)) {
            Context ringing = context.branch();
            Objects.requireNonNull(alarms.get(due.get().alarm()))
                    .accept(ringing, due.get().subject());
            ringing.commit();
        }
    }

    public boolean handles(Any message) {
        return messages.containsKey(message.getTypeUrl());
    }

    public Routed route(Any message) {
        Function<ByteString, Routed> decoder = messages.get(message.getTypeUrl());
        if (decoder == null) {
            throw new Failure(ErrorCode.TX_DECODE, "unable to resolve type URL " + message.getTypeUrl());
        }
        return decoder.apply(message.getValue());
    }

    /** Routes a message that a contract sends. */
    public Routed routeOfContract(Any message) {
        Function<ByteString, Routed> decoder = contractCalls.get(message.getTypeUrl());
        return decoder == null ? route(message) : decoder.apply(message.getValue());
    }

    public boolean answers(String path) {
        return queries.containsKey(path);
    }

    /** The module's own answer or failure, for a path that it {@link #answers}. */
    public Message ask(Context context, String path, ByteString request) {
        return Objects.requireNonNull(queries.get(path)).apply(context, request);
    }

    /** Answers as a node's gRPC router does, which reports every failure but a missing record as an unknown request. */
    public ByteString query(Context context, String path, ByteString request) {
        if (!answers(path)) {
            throw new Failure(ErrorCode.UNKNOWN_REQUEST, "unknown query path");
        }
        try {
            return ask(context, path, request).toByteString();
        } catch (Failure failure) {
            if (failure.code() == ErrorCode.KEY_NOT_FOUND) {
                throw new Failure(ErrorCode.KEY_NOT_FOUND, "rpc error: code = NotFound desc = " + failure.detail());
            }
            throw new Failure(ErrorCode.UNKNOWN_REQUEST, failure.log());
        }
    }
}
