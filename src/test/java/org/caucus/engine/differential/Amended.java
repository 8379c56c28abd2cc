package org.caucus.engine.differential;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.protobuf.ByteString;
import java.util.function.Consumer;
import java.util.function.Function;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Migration;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.StorageKeys;

/** A real contract, with the {@link Difference}s that change what happens laid over it. */
record Amended(Role role, Contract real, Consumer<Difference> applied) implements Contract {
    /** One call, on its way through the differences to the real contract. */
    record Execution(Role role, Env env, Caller caller, JsonNode message, Runnable applies) {
        boolean is(Role whose, String name) {
            return role == whose && message.has(name);
        }

        JsonNode stored(ByteString key) {
            return env.storage().get(key).map(Literals::tree).orElse(MissingNode.getInstance());
        }

        /** The proposal that the message names, as the real contract stores it now. */
        JsonNode proposal() {
            return stored(StorageKeys.inMap(
                    "proposals", Bytes.bigEndian(message.findPath("proposal_id").asLong())));
        }
    }

    @Override
    public Response execute(Env env, Caller caller, ByteString message) {
        JsonNode json = Literals.tree(message);
        Function<Caller, Response> call = sender -> real.execute(env, sender, message);
        for (Difference difference : Difference.values()) {
            Function<Caller, Response> inner = call;
            call = sender ->
                    difference.execute(new Execution(role, env, sender, json, () -> applied.accept(difference)), inner);
        }
        return call.apply(caller);
    }

    @Override
    public Response instantiate(Env env, Caller caller, ByteString message) {
        return real.instantiate(env, caller, message);
    }

    @Override
    public ByteString query(Env env, ByteString message) {
        return real.query(env, message);
    }

    @Override
    public Response migrate(Env env, Migration migration, ByteString message) {
        return real.migrate(env, migration, message);
    }
}
