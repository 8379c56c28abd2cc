package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;

/** A contract that does what a test tells it to, and keeps what it was sent. */
final class Probe implements Contract {

    final List<ByteString> messages = new ArrayList<>();
    final List<Reply> replies = new ArrayList<>();

    Function<Env, Response> onCall = env -> Response.EMPTY;
    Function<Env, Response> onReply = env -> Response.EMPTY;
    Function<Env, ByteString> onQuery = env -> ByteString.EMPTY;

    static Response sending(SubMessage... messages) {
        return new Response(List.of(messages), List.of(), List.of(), null);
    }

    @Override
    public Response instantiate(Env env, Caller caller, ByteString message) {
        return Response.EMPTY;
    }

    @Override
    public Response execute(Env env, Caller caller, ByteString message) {
        messages.add(message);
        return onCall.apply(env);
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        messages.add(message);
        return onCall.apply(env);
    }

    @Override
    public Response reply(Env env, Reply reply) {
        replies.add(reply);
        return onReply.apply(env);
    }

    @Override
    public ByteString query(Env env, ByteString message) {
        messages.add(message);
        return onQuery.apply(env);
    }
}
