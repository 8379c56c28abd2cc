package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.wasm.AbsoluteTxPosition;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.MsgClearAdmin;
import org.caucus.cosmos.proto.wasm.MsgClearAdminResponse;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgExecuteContractResponse;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2Response;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContractResponse;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.cosmos.proto.wasm.MsgMigrateContractResponse;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.cosmos.proto.wasm.MsgStoreCodeResponse;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdmin;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdminResponse;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Router;
import org.caucus.engine.ibc.Application;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.vm.WasmContract;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/** The module's front: it checks messages as wasmd does before {@link Runner} acts on them. */
public final class Wasm implements ChainModule {

    static final String NAME = "wasm";

    private static final int MAX_LABEL_BYTES = 128;
    private static final int MAX_SALT_BYTES = 64;

    private final Registry registry;
    private final Runner runner;

    /**
     * Creates the module.
     *
     * @param programs what runs each built-in code, by the code's checksum
     */
    public Wasm(Router router, Auth auth, Bank bank, Map<ByteString, Contract> programs) {
        this.registry = new Registry(programs);
        this.runner = new Runner(registry, router, auth, bank);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgStoreCode.parser(), MsgStoreCode::getSender, this::upload);
        router.onMessage(MsgInstantiateContract.parser(), MsgInstantiateContract::getSender, this::instantiate);
        router.onMessage(MsgInstantiateContract2.parser(), MsgInstantiateContract2::getSender, this::instantiate2);
        router.onMessage(MsgExecuteContract.parser(), MsgExecuteContract::getSender, this::execute);
        router.onMessage(MsgMigrateContract.parser(), MsgMigrateContract::getSender, this::migrate);
        router.onMessage(MsgUpdateAdmin.parser(), MsgUpdateAdmin::getSender, this::updateAdmin);
        router.onMessage(MsgClearAdmin.parser(), MsgClearAdmin::getSender, this::clearAdmin);
        new WasmQueries(registry, runner).register(router);
    }

    /** What stands behind the contracts' IBC ports. */
    public Application ports() {
        return new ContractPorts(runner);
    }

    /** A code's contracts, oldest first. */
    public List<Address> contractsOf(Context context, long codeId) {
        return registry.instancesOf(context, codeId)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .map(entry -> Address.parse(entry.value().toStringUtf8()))
                .toList();
    }

    /** Gives the code its id. */
    public long storeCode(Context context, Address creator, ByteString code) {
        return registry.storeCode(context, creator, code);
    }

    private MsgStoreCodeResponse upload(Context context, MsgStoreCode message) {
        Address creator = context.chain().address("sender", message.getSender());
        checkSize("code bytes", message.getWasmByteCode(), Limits.CODE_BYTES);
        WasmBinary code = Failure.as(ErrorCode.CREATE_FAILED, () -> WasmBinary.of(message.getWasmByteCode()));
        if (code.bytes().size() > Limits.CODE_BYTES) {
            throw new Failure(
                    ErrorCode.CREATE_FAILED,
                    "uncompress wasm archive: max " + Limits.CODE_BYTES + " bytes: exceeds limit");
        }
        // Stored first, so that the gas is paid before the work of compiling. A failure undoes it.
        long id = registry.storeCode(context, creator, code.bytes());
        Failure.as(ErrorCode.CREATE_FAILED, () -> WasmContract.of(code.checksum(), code::bytes));
        context.emit(Event.of("store_code")
                .with("code_checksum", Bytes.hex(code.checksum()))
                .with("code_id", id));
        return MsgStoreCodeResponse.newBuilder()
                .setCodeId(id)
                .setChecksum(code.checksum())
                .build();
    }

    public MsgInstantiateContractResponse instantiate(Context context, MsgInstantiateContract message) {
        Caller creator = caller(context, message.getSender(), message.getFundsList());
        ContractInfo info = newContract(context, creator, message.getCodeId(), message.getAdmin(), message.getLabel());
        Address address = registry.nextAddress(context, message.getCodeId());
        ByteString data = runner.instantiate(context, address, info, creator, json(message.getMsg()));
        return MsgInstantiateContractResponse.newBuilder()
                .setAddress(address.toString())
                .setData(data)
                .build();
    }

    public MsgInstantiateContract2Response instantiate2(Context context, MsgInstantiateContract2 message) {
        Caller creator = caller(context, message.getSender(), message.getFundsList());
        checkSize("salt", message.getSalt(), MAX_SALT_BYTES);
        ContractInfo info = newContract(context, creator, message.getCodeId(), message.getAdmin(), message.getLabel());
        Address address = DerivedAddresses.predictableContract(
                registry.code(context, message.getCodeId()).getDataHash(),
                creator.address(),
                message.getSalt(),
                message.getFixMsg() ? message.getMsg() : ByteString.EMPTY);
        ByteString data = runner.instantiate(context, address, info, creator, json(message.getMsg()));
        return MsgInstantiateContract2Response.newBuilder()
                .setAddress(address.toString())
                .setData(data)
                .build();
    }

    public ByteString query(Context context, Address contract, ByteString message) {
        return runner.query(context, contract, message, 0);
    }

    public MsgExecuteContractResponse execute(Context context, MsgExecuteContract message) {
        Caller caller = caller(context, message.getSender(), message.getFundsList());
        Address contract = context.chain().address("contract", message.getContract());
        ByteString data = runner.execute(context, contract, caller, json(message.getMsg()));
        return MsgExecuteContractResponse.newBuilder().setData(data).build();
    }

    /** Calls a contract as the chain itself, and gives its response's data. */
    public ByteString sudo(Context context, Address contract, ByteString message) {
        return runner.sudo(context, contract, message);
    }

    /** Fails if there is no such code. */
    public ByteString checksum(Context context, long codeId) {
        return registry.code(context, codeId).getDataHash();
    }

    private MsgMigrateContractResponse migrate(Context context, MsgMigrateContract message) {
        Address contract = context.chain().address("contract", message.getContract());
        ContractInfo info = administered(context, contract, message.getSender(), "can not migrate");
        registry.save(
                context,
                contract,
                info.toBuilder().setCodeId(message.getCodeId()).build());
        ByteString data = runner.migrate(
                context,
                contract,
                context.chain().address("sender", message.getSender()),
                info.getCodeId(),
                json(message.getMsg()));
        return MsgMigrateContractResponse.newBuilder().setData(data).build();
    }

    private MsgUpdateAdminResponse updateAdmin(Context context, MsgUpdateAdmin message) {
        Address admin = context.chain().address("new admin", message.getNewAdmin());
        if (message.getNewAdmin().equalsIgnoreCase(message.getSender())) {
            throw new Failure(ErrorCode.INVALID, "new admin is the same as the old");
        }
        setAdmin(context, message.getContract(), message.getSender(), admin.toString());
        return MsgUpdateAdminResponse.getDefaultInstance();
    }

    private MsgClearAdminResponse clearAdmin(Context context, MsgClearAdmin message) {
        setAdmin(context, message.getContract(), message.getSender(), "");
        return MsgClearAdminResponse.getDefaultInstance();
    }

    private void setAdmin(Context context, String contractText, String sender, String admin) {
        Address contract = context.chain().address("contract", contractText);
        ContractInfo info = administered(context, contract, sender, "can not modify contract");
        registry.save(context, contract, info.toBuilder().setAdmin(admin).build());
        context.emit(ContractEvents.about("update_contract_admin", contract).with("new_admin_address", admin));
    }

    private ContractInfo administered(Context context, Address contract, String sender, String refusal) {
        ContractInfo info = registry.find(context, contract)
                .orElseThrow(() -> new Failure(ErrorCode.INVALID_REQUEST, "unknown contract"));
        if (!info.getAdmin().equalsIgnoreCase(sender)) {
            throw new Failure(ErrorCode.UNAUTHORIZED, refusal);
        }
        return info;
    }

    private static ContractInfo newContract(Context context, Caller creator, long codeId, String admin, String label) {
        checkSize("label", Bytes.utf8(label), MAX_LABEL_BYTES);
        if (!label.equals(label.strip()) || label.codePoints().anyMatch(Character::isISOControl)) {
            throw new Failure(ErrorCode.INVALID, "label must be printable and not start or end with whitespace");
        }
        return ContractInfo.newBuilder()
                .setCodeId(codeId)
                .setCreator(creator.address().toString())
                .setAdmin(
                        admin.isEmpty()
                                ? ""
                                : context.chain().address("admin", admin).toString())
                .setLabel(label)
                .setCreated(AbsoluteTxPosition.newBuilder()
                        .setBlockHeight(context.block().height()))
                .build();
    }

    private static Caller caller(Context context, String sender, List<org.caucus.cosmos.proto.base.Coin> funds) {
        return new Caller(
                context.chain().address("sender", sender),
                Failure.as(ErrorCode.INVALID_COINS, () -> Coins.fromProto(funds)));
    }

    private static void checkSize(String field, ByteString value, int limit) {
        if (value.isEmpty()) {
            throw new Failure(ErrorCode.EMPTY, field + ": is required");
        }
        if (value.size() > limit) {
            throw new Failure(ErrorCode.LIMIT, field + ": cannot be longer than " + limit + " characters");
        }
    }

    private static ByteString json(ByteString message) {
        try {
            Json.parse(message);
            return message;
        } catch (JsonException e) {
            throw new Failure(ErrorCode.INVALID, "payload msg: " + e.getMessage());
        }
    }
}
