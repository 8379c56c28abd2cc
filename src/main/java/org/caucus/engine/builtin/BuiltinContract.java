package org.caucus.engine.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.BuiltinCode;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/**
 * A contract written in Java, which gets its messages as records.
 *
 * @param <I> its instantiate message
 * @param <E> its execute messages
 * @param <Q> its queries
 */
public abstract class BuiltinContract<I, E, Q> implements Contract {

    protected static final Item<ContractVersion> VERSION = new Item<>(ContractVersion.KEY, ContractVersion.class);

    private final ContractVersion version;
    private final Class<I> instantiateType;
    private final Class<E> executeType;
    private final Class<Q> queryType;

    protected BuiltinContract(
            String name, String version, Class<I> instantiateType, Class<E> executeType, Class<Q> queryType) {
        this.version = new ContractVersion(BuiltinCode.REGISTRY + name, version);
        this.instantiateType = instantiateType;
        this.executeType = executeType;
        this.queryType = queryType;
    }

    /** The name of its code. A second version of a contract needs one of its own. */
    public String name() {
        return version.kind();
    }

    /** What stands in for the wasm file, and so gives each built-in a checksum of its own. */
    public final ByteString code() {
        return new BuiltinCode(name()).bytes();
    }

    protected final ContractVersion version() {
        return version;
    }

    protected abstract Response onInstantiate(Env env, Caller caller, I message);

    protected abstract Response onExecute(Env env, Caller caller, E message);

    protected abstract Object onQuery(Env env, Q query);

    @Override
    public final Response instantiate(Env env, Caller caller, ByteString message) {
        VERSION.save(env, version);
        return onInstantiate(env, caller, parse(message, instantiateType));
    }

    @Override
    public final Response execute(Env env, Caller caller, ByteString message) {
        return onExecute(env, caller, parse(message, executeType));
    }

    @Override
    public final ByteString query(Env env, ByteString message) {
        Q query = parse(message, queryType);
        // The records have one type for all whole numbers, but every list of the real contracts counts in a u32.
        for (JsonNode fields : Json.parse(message)) {
            if (fields.path("limit").bigIntegerValue().bitLength() > Integer.SIZE) {
                throw unreadable(queryType, "the limit has more than 32 bits");
            }
        }
        return Json.write(onQuery(env, query));
    }

    /** Refuses to take over the storage of another kind of contract. */
    protected final void requireOwnStorage(Env env) {
        String stored = VERSION.load(env).contract();
        if (!stored.equals(version.contract())) {
            throw new ContractError("Cannot migrate from " + stored + " to " + version.contract());
        }
    }

    /** For the end of a dispatch over a sealed interface, which Java 17 cannot prove to be complete. */
    protected static IllegalStateException unhandled(Object message) {
        return new IllegalStateException("No branch for " + message.getClass());
    }

    protected static <T> T parse(ByteString message, Class<T> type) {
        try {
            return Json.STRICT.read(message, type);
        } catch (JsonException e) {
            throw unreadable(type, String.valueOf(e.getMessage()));
        }
    }

    protected static ContractError unreadable(Class<?> type, String why) {
        return new ContractError("Error parsing into type " + type.getSimpleName() + ": " + why);
    }
}
