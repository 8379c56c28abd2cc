package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.cosmos.Uint64;

/**
 * CosmWasm's entry points: JSON in, a response out. An implementation holds no state but what it stores, and refuses
 * by throwing a {@link ContractError}.
 */
public interface Contract {

    Response instantiate(Env env, Caller caller, ByteString message);

    Response execute(Env env, Caller caller, ByteString message);

    ByteString query(Env env, ByteString message);

    default Response reply(Env env, Reply reply) {
        throw new ContractError("Missing export reply");
    }

    default Response migrate(Env env, ByteString message) {
        throw new ContractError("Missing export migrate");
    }

    /** For code that wants to know more of a migration than its message. */
    default Response migrate(Env env, Migration migration, ByteString message) {
        return migrate(env, message);
    }

    /** The version of its state's layout. A migration between two codes that declare the same one calls neither. */
    default Optional<Uint64> migrateVersion() {
        return Optional.empty();
    }

    default Response sudo(Env env, ByteString message) {
        throw new ContractError("Missing export sudo");
    }

    /** A contract that has these has an IBC port. */
    default Optional<IbcEntryPoints> ibc() {
        return Optional.empty();
    }
}
