package org.caucus.engine.vm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.ByteString;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.QueryCodeRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.WasmBinary;
import org.junit.jupiter.api.Test;

class UploadTest extends Uploads {

    @Test
    void plainAndGzippedUploadsGiveTheChecksumOfThePlainBytes() {
        ByteString code = tiny.bytes();
        long first = chain.store(code);

        assertThat(chain.upload(new WasmBinary(code).gzipped()).events())
                .containsExactly(
                        "store_code: code_checksum=%s code_id=%d".formatted(Bytes.hex(Bytes.sha256(code)), first + 1));
        assertThat(chain.query(
                                Endpoints.CODE,
                                QueryCodeRequest.newBuilder()
                                        .setCodeId(first + 1)
                                        .build())
                        .getData())
                .isEqualTo(code);
    }

    @Test
    void refusedUploadNamesEveryFaultAndUsesNoCodeId() {
        long before = chain.store(tiny.bytes());

        chain.upload(new TinyContract()
                        .without("allocate")
                        .importing("random", 1)
                        .bytes())
                .fails(
                        "wasm",
                        2,
                        "It does not export the function allocate. It imports env.random, which CosmWasm does not offer.: create wasm contract failed");
        chain.upload(new TinyContract().marker("requires_neutron").bytes())
                .fails("capabilities that the sandbox lacks: neutron");
        chain.upload(Bytes.utf8("caucus:wallet")).fails("not a WebAssembly binary");

        assertThat(chain.store(tiny.bytes())).isEqualTo(before + 1);
    }

    @Test
    void codeOverWasmdsLimitIsRefusedHoweverWellItPacks() {
        tiny.buffer(800 * 1024);

        chain.upload(new WasmBinary(tiny.bytes()).gzipped()).fails("max 819200 bytes");
    }

    @Test
    void uploadedContractRunsAfterTheSandboxIsOpenedAgainAndItsCodeWasForgotten() {
        Address contract =
                deploy(tiny.entry("execute", 3, tiny.keep("message", TinyContract.argument(2)), tiny.done()));
        long compiledAlready =
                chain.execute(ALICE, contract, "{'n':1}").succeeds().gasUsed();
        IntStream.range(0, 12)
                .forEach(other ->
                        chain.store(new TinyContract().marker("other" + other).bytes()));
        chain.reopen();

        assertThat(chain.execute(ALICE, contract, "{'n':2}").succeeds().gasUsed())
                .isEqualTo(compiledAlready);
        assertThat(keptText(contract, "message")).isEqualTo("{'n':2}");
    }

    @Test
    void codeIsCompiledOnce() {
        ByteString code = tiny.marker("once").bytes();
        WasmContract first = WasmContract.of(Bytes.sha256(code), () -> code);

        assertThat(WasmContract.of(Bytes.sha256(code), () -> ByteString.EMPTY)).isSameAs(first);
    }
}
