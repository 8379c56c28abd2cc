package org.caucus.engine.builtin;

import java.util.Optional;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.json.Json;

/** One stored value. */
public record Item<T>(String key, Class<T> type) {

    public Optional<T> find(Env env) {
        return env.storage().get(Bytes.utf8(key)).map(json -> Json.LENIENT.read(json, type));
    }

    public T load(Env env) {
        return find(env).orElseThrow(() -> ContractError.notFound(key));
    }

    public void save(Env env, T value) {
        env.storage().set(Bytes.utf8(key), Json.write(value));
    }

    public void remove(Env env) {
        env.storage().delete(Bytes.utf8(key));
    }
}
