package org.caucus.engine.vm;

import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.ByteString;
import java.nio.ByteOrder;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.engine.TestChain;
import org.caucus.protocol.Endpoints;
import org.junit.jupiter.api.AutoClose;

/** A sandbox for tests that upload code, with a module to fill. */
abstract class Uploads {

    @AutoClose
    final TestChain chain = new TestChain();

    final TinyContract tiny = new TinyContract();

    Address deploy(TinyContract contract) {
        return chain.instantiate(ALICE, chain.store(contract.bytes()), "{}").created();
    }

    /** Runs the code as the module's {@code execute}, which must succeed. */
    Address run(ByteString... code) {
        Address contract = deploy(tiny.entry("execute", 3, Bytes.join(code), tiny.done()));
        chain.execute(ALICE, contract, "{}").succeeds();
        return contract;
    }

    /** The outcome of the code as the module's {@code execute}. */
    Outcome attempt(ByteString... code) {
        return chain.execute(ALICE, deploy(tiny.entry("execute", 3, Bytes.join(code), tiny.done())), "{}")
                .send()
                .outcome();
    }

    ByteString kept(Address contract, String key) {
        return chain.query(
                        Endpoints.RAW_STATE,
                        QueryRawContractStateRequest.newBuilder()
                                .setAddress(contract.toString())
                                .setQueryData(Bytes.utf8(key))
                                .build())
                .getData();
    }

    String keptText(Address contract, String key) {
        return kept(contract, key).toStringUtf8().replace('"', '\'');
    }

    int keptNumber(Address contract, String key) {
        return kept(contract, key)
                .asReadOnlyByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
    }
}
