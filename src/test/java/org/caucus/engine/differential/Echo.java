package org.caucus.engine.differential;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.Literals;

/** A hook or a token's receiver. It puts each message into an event, to the byte, unless it was made to refuse. */
final class Echo implements Contract {

    private static final ByteString DEAF = Bytes.utf8("deaf");

    @Override
    public Response instantiate(Env env, Caller caller, ByteString message) {
        if (Literals.tree(message).path("deaf").asBoolean()) {
            env.storage().set(DEAF, message);
        }
        return Response.EMPTY;
    }

    @Override
    public Response execute(Env env, Caller caller, ByteString message) {
        if (env.storage().get(DEAF).isPresent()) {
            throw new ContractError("Not listening");
        }
        return Response.action("echo").with("caller", caller).with("message", message.toStringUtf8());
    }

    @Override
    public ByteString query(Env env, ByteString message) {
        throw new ContractError("No queries");
    }
}
