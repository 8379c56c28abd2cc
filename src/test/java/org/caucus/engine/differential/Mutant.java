package org.caucus.engine.differential;

import com.google.protobuf.ByteString;
import java.util.function.UnaryOperator;
import org.caucus.cosmos.BlockInfo;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.store.Overlay;

/** A built-in that is subtly wrong, by seeing its block or its storage otherwise than they are. */
record Mutant(Contract sound, UnaryOperator<Env> onExecute, UnaryOperator<Env> onQuery) implements Contract {
    /** For it, a time is over a nanosecond late. */
    static Env behindTime(Env env) {
        BlockInfo block = new BlockInfo(env.block().height(), env.block().time().minusNanos(1));
        return new Env(block, env.self(), env.storage(), env.querier(), env.chainId(), env.gas());
    }

    /** It says all the right things, and stores none. */
    static Env forgetful(Env env) {
        return new Env(env.block(), env.self(), new Overlay(env.storage()), env.querier(), env.chainId(), env.gas());
    }

    @Override
    public Response instantiate(Env env, Caller caller, ByteString message) {
        return sound.instantiate(env, caller, message);
    }

    @Override
    public Response execute(Env env, Caller caller, ByteString message) {
        return sound.execute(onExecute.apply(env), caller, message);
    }

    @Override
    public ByteString query(Env env, ByteString message) {
        return sound.query(onQuery.apply(env), message);
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        return sound.migrate(env, message);
    }
}
