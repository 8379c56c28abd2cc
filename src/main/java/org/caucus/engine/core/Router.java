package org.caucus.engine.core;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Endpoint;

/** Finds the module that handles a message's type URL or a query's path. */
public final class Router {

    /** A decoded message that is ready to run. */
    public record Routed(String typeUrl, String signer, Function<Context, Message> handler) {

        /** The module's name, as the SDK takes it from the type URL: "bank" of "/cosmos.bank.v1beta1.MsgSend". */
        public String module() {
            return typeUrl.split("\\.", -1)[1];
        }
    }

    private final Map<String, Function<ByteString, Routed>> messages = new HashMap<>();
    private final Map<String, BiFunction<Context, ByteString, Message>> queries = new HashMap<>();

    public <M extends Message> void onMessage(
            Parser<M> parser, Function<M, String> signer, BiFunction<Context, M, Message> handler) {
        String typeUrl = Anys.typeUrl(Protobuf.parseStrictly(parser, ByteString.EMPTY));
        messages.put(typeUrl, bytes -> {
            M message = Protobuf.parseStrictly(parser, bytes);
            return new Routed(typeUrl, signer.apply(message), context -> handler.apply(context, message));
        });
    }

    public <Q extends Message, R extends Message> void onQuery(
            Endpoint<Q, R> endpoint, BiFunction<Context, Q, R> handler) {
        queries.put(
                endpoint.path(), (context, bytes) -> handler.apply(context, Protobuf.parse(endpoint.request(), bytes)));
    }

    public Routed route(Any message) {
        Function<ByteString, Routed> decoder = messages.get(message.getTypeUrl());
        if (decoder == null) {
            throw new Failure(ErrorCode.TX_DECODE, "unable to resolve type URL " + message.getTypeUrl());
        }
        return decoder.apply(message.getValue());
    }

    /** Answers as a node's gRPC router does, which reports every failure but a missing record as an unknown request. */
    public ByteString query(Context context, String path, ByteString request) {
        BiFunction<Context, ByteString, Message> handler = queries.get(path);
        if (handler == null) {
            throw new Failure(ErrorCode.UNKNOWN_REQUEST, "unknown query path");
        }
        try {
            return handler.apply(context, request).toByteString();
        } catch (Failure failure) {
            if (failure.code() == ErrorCode.KEY_NOT_FOUND) {
                throw new Failure(ErrorCode.KEY_NOT_FOUND, "rpc error: code = NotFound desc = " + failure.detail());
            }
            throw new Failure(ErrorCode.UNKNOWN_REQUEST, failure.log());
        }
    }
}
