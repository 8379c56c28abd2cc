package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import java.util.Optional;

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

    default Response sudo(Env env, ByteString message) {
        throw new ContractError("Missing export sudo");
    }

    /** A contract that has these has an IBC port. */
    default Optional<IbcEntryPoints> ibc() {
        return Optional.empty();
    }
}
