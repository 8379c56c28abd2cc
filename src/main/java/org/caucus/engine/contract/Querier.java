package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** A contract's view of the rest of the chain. A query that fails throws a {@link ContractError}. */
public interface Querier {

    ByteString smart(Address contract, ByteString message);

    /** What another contract stores under the key. Nothing if it stores nothing there, or is no contract. */
    Optional<ByteString> raw(Address contract, ByteString key);

    ByteString checksum(Uint64 codeId);

    /** Asks a module, by the path of its gRPC query. */
    ByteString grpc(String path, ByteString request);

    /** Answers a compiled contract's {@code QueryRequest}. Its JSON holds a failure too, so this throws none. */
    ByteString chain(ByteString request);
}
