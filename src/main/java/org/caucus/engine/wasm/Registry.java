package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.AccessConfig;
import org.caucus.cosmos.proto.wasm.AccessType;
import org.caucus.cosmos.proto.wasm.CodeInfoResponse;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.vm.WasmContract;

/** The module's records: codes, contracts, and each contract's own storage. */
final class Registry {

    private static final Counter CODES = new Counter(Wasm.NAME, Bytes.utf8("code-count"));
    private static final Counter INSTANCES = new Counter(Wasm.NAME, Bytes.utf8("instance-count"));

    private final Map<ByteString, Contract> programs;

    /** By checksum. Reading a code is free, so a contract that asks in a loop must not cause a read each time. */
    private final Map<ByteString, Boolean> havePorts = new ConcurrentHashMap<>();

    Registry(Map<ByteString, Contract> programs) {
        this.programs = Map.copyOf(programs);
    }

    long storeCode(Context context, Address creator, ByteString code) {
        long id = CODES.take(context) + 1;
        CodeInfoResponse info = CodeInfoResponse.newBuilder()
                .setCodeId(id)
                .setCreator(creator.toString())
                .setDataHash(Bytes.sha256(code))
                .setInstantiatePermission(AccessConfig.newBuilder().setPermission(AccessType.ACCESS_TYPE_EVERYBODY))
                .build();
        codes(context).set(Bytes.bigEndian(id), info.toByteString());
        table(context, "code-bytes/").set(info.getDataHash(), code);
        return id;
    }

    Optional<CodeInfoResponse> findCode(Context context, long id) {
        return codes(context).get(Bytes.bigEndian(id)).map(bytes -> Protobuf.parse(CodeInfoResponse.parser(), bytes));
    }

    CodeInfoResponse code(Context context, long id) {
        return findCode(context, id)
                .orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_CODE, "code id " + new Uint64(id)));
    }

    ByteString bytesOf(Context context, CodeInfoResponse code) {
        return table(context, "code-bytes/").get(code.getDataHash()).orElseThrow();
    }

    Contract program(Context context, long codeId) {
        CodeInfoResponse code = code(context, codeId);
        Contract builtin = programs.get(code.getDataHash());
        if (builtin != null) {
            return builtin;
        }
        return Failure.as(
                ErrorCode.VM_ERROR,
                () -> WasmContract.of(code.getDataHash(), () -> {
                    context.gas().footprint().compile();
                    return freeBytesOf(context, code);
                }));
    }

    boolean hasPort(Context context, long codeId) {
        CodeInfoResponse code = code(context, codeId);
        Contract builtin = programs.get(code.getDataHash());
        if (builtin != null) {
            return builtin.ibc().isPresent();
        }
        return havePorts.computeIfAbsent(
                code.getDataHash(), checksum -> WasmContract.hasPort(freeBytesOf(context, code)));
    }

    /** Free of charge, or the gas would depend on whether this process has met the code already. */
    private ByteString freeBytesOf(Context context, CodeInfoResponse code) {
        return bytesOf(context.branch(new GasMeter(Long.MAX_VALUE)), code);
    }

    Address nextAddress(Context context, long codeId) {
        return DerivedAddresses.contract(context.chain().prefix(), codeId, INSTANCES.take(context) + 1);
    }

    Optional<ContractInfo> find(Context context, Address contract) {
        return table(context, "contract/")
                .get(contract.bytes())
                .map(bytes -> Protobuf.parse(ContractInfo.parser(), bytes));
    }

    ContractInfo contract(Context context, Address contract) {
        return find(context, contract)
                .orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_CONTRACT, "address " + contract));
    }

    void save(Context context, Address contract, ContractInfo info) {
        find(context, contract)
                .ifPresent(old -> instancesOf(context, old.getCodeId()).delete(indexKey(contract, old)));
        table(context, "contract/").set(contract.bytes(), info.toByteString());
        instancesOf(context, info.getCodeId()).set(indexKey(contract, info), Bytes.utf8(contract.toString()));
    }

    KvStore codes(Context context) {
        return table(context, "code/");
    }

    /** The addresses of a code's contracts, oldest first. */
    KvStore instancesOf(Context context, long codeId) {
        return table(context, "by-code/").prefixed(Bytes.bigEndian(codeId));
    }

    KvStore storage(Context context, Address contract) {
        return table(context, "storage/").prefixed(contract.bytes());
    }

    private static ByteString indexKey(Address contract, ContractInfo info) {
        return Bytes.bigEndian(info.getCreated().getBlockHeight()).concat(contract.bytes());
    }

    private static KvStore table(Context context, String name) {
        return context.store(Wasm.NAME).prefixed(Bytes.utf8(name));
    }
}
