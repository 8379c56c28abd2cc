package org.caucus.fuzz;

import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.engine.vm.CodeCheck;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.testing.WasmFiles;

/** A contract's binary, plain or gzipped. One that passes the check is also metered, compiled and instantiated. */
final class WasmTarget implements Target {

    private final Stage stage = Stage.build();

    @Override
    public List<ByteString> seeds() {
        ByteString recorder = WasmFiles.recorder().bytes();
        TinyContract keeper = new TinyContract().withMigrateVersion("7").marker("requires_staking");
        keeper.entry("instantiate", 3, keeper.keep("told", TinyContract.argument(2)), keeper.done());
        return List.of(recorder, new WasmBinary(recorder).gzipped(), keeper.bytes());
    }

    @Override
    public boolean check(ByteString document) {
        return Expected.BAD_VALUE
                .attempt(() -> WasmBinary.of(document))
                .filter(code -> CodeCheck.of(code).faults().isEmpty())
                .filter(this::runs)
                .isPresent();
    }

    private boolean runs(WasmBinary code) {
        MsgStoreCode upload = MsgStoreCode.newBuilder()
                .setSender(ALICE.toString())
                .setWasmByteCode(code.bytes())
                .build();
        MsgInstantiateContract creation = MsgInstantiateContract.newBuilder()
                .setSender(ALICE.toString())
                .setCodeId(stage.codeIds().size() + 1)
                .setLabel("changed")
                .setMsg(Bytes.utf8("{}"))
                .build();
        return Expected.FAILURE
                .attempt(() -> stage.snapshot().deliver(stage.snapshot().copy(), stage.signed(upload, creation)))
                .filter(result -> result.outcome().isOk())
                .isPresent();
    }
}
