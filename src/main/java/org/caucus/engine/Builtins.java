package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.adapter.AdapterContract;
import org.caucus.engine.builtin.cw20.Cw20Contract;
import org.caucus.engine.builtin.factory.FactoryContract;
import org.caucus.engine.builtin.ica.ControllerContract;
import org.caucus.engine.builtin.ica.LegacyControllerContract;
import org.caucus.engine.builtin.keyaccount.KeyAccountContract;
import org.caucus.engine.builtin.membership.MembershipContract;
import org.caucus.engine.builtin.nft.NftStakingContract;
import org.caucus.engine.builtin.nft.StakersContract;
import org.caucus.engine.builtin.notary.AllowlistContract;
import org.caucus.engine.builtin.notary.LogContract;
import org.caucus.engine.builtin.notary.ReceiptContract;
import org.caucus.engine.builtin.proxy.WalletContract;
import org.caucus.engine.builtin.signer.KeyProxyContract;
import org.caucus.engine.builtin.signer.ThresholdProxyContract;
import org.caucus.engine.builtin.tba.BoundAccountContract;
import org.caucus.engine.builtin.tba.RegistryContract;
import org.caucus.engine.builtin.verifier.VerifierContract;
import org.caucus.engine.builtin.vote.VoteContract;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.notary.Notary;
import org.caucus.engine.onft.Onft;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.factory.FactoryCodes;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.notary.Receipt;
import org.caucus.protocol.tba.RegistryInstantiate;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.protocol.verifier.VerifierInstantiate;

/** The module that stores the built-in codes and starts the Factory. */
final class Builtins implements ChainModule {

    private static final String NAME = "builtins";
    private static final ByteString FACTORY = Bytes.utf8("factory");
    private static final ByteString TBA_REGISTRY = Bytes.utf8("tba_registry");
    private static final ByteString CODE_IDS = Bytes.utf8("code/");

    private final Map<String, BuiltinContract<?, ?, ?>> contracts = new HashMap<>();
    private final Wasm wasm;

    Builtins(List<BuiltinContract<?, ?, ?>> contracts, Wasm wasm) {
        contracts.forEach(contract -> this.contracts.put(contract.name(), contract));
        this.wasm = wasm;
    }

    static List<BuiltinContract<?, ?, ?>> contracts() {
        return List.of(
                new WalletContract(),
                new MembershipContract(),
                new VoteContract(),
                new ControllerContract(),
                new LegacyControllerContract(),
                new FactoryContract(),
                new Cw20Contract(),
                new NftStakingContract(),
                new StakersContract(),
                new RegistryContract(),
                new BoundAccountContract(),
                new KeyAccountContract(),
                new KeyProxyContract(),
                new ThresholdProxyContract(),
                new AdapterContract(),
                new VerifierContract(),
                new AllowlistContract(),
                new ReceiptContract(),
                new LogContract());
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(
                this::deploySuperAccounts,
                this::connectControllers,
                this::storeNftStaking,
                this::startTbaRegistry,
                this::storeProxies,
                context -> store(context, AdapterConfig.CODE_NAME),
                this::storeNotaryCodes);
    }

    Deployment deployment(Context context) {
        KvStore store = context.store(NAME);
        Map<String, Uint64> codeIds = new TreeMap<>();
        store.prefixed(CODE_IDS)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .forEach(code -> codeIds.put(code.key().toStringUtf8(), Uint64.of(Bytes.readBigEndian(code.value()))));
        return new Deployment(
                Address.parse(store.get(FACTORY).orElseThrow().toStringUtf8()),
                codeIds,
                context.chain().hasNfts() ? List.of(Notary.NAME, Onft.NAME) : List.of(Notary.NAME),
                store.get(TBA_REGISTRY).map(address -> Address.parse(address.toStringUtf8())));
    }

    /** Makes the address the Factory's owner by the Factory's own two steps, on behalf of both parties. */
    void handOverFactory(Context context, Address newOwner) {
        Address factory = deployment(context).factory();
        FactoryQuery.GetFactoryState query = new FactoryQuery.GetFactoryState();
        Address owner = Json.LENIENT
                .readAnswer(wasm.query(context, factory, Json.write(query)), query)
                .owner();
        execute(context, owner, factory, new FactoryExecute.UpdatePendingOwner(newOwner));
        execute(context, newOwner, factory, new FactoryExecute.ClaimOwnership());
    }

    private void deploySuperAccounts(Context context) {
        FactoryCodes codes = new FactoryCodes(
                store(context, "wallet"),
                store(context, "membership"),
                store(context, "vote"),
                store(context, "ica_controller"));
        MsgInstantiateContract factory = MsgInstantiateContract.newBuilder()
                .setSender(context.chain().authority().toString())
                .setCodeId(store(context, "factory").bits())
                .setLabel("Super Account factory")
                .setMsg(Json.write(codes))
                .build();
        context.store(NAME).set(FACTORY, wasm.instantiate(context, factory).getAddressBytes());
        store(context, "cw20");
    }

    /** Controllers from before the sandbox had IBC never began their handshake, so it is begun in their owners' names. */
    private void connectControllers(Context context) {
        store(context, LegacyControllerContract.NAME);
        ControllerQuery.Ownership query = new ControllerQuery.Ownership();
        for (Address controller : contractsOf(context, "ica_controller")) {
            Address owner = Json.LENIENT
                    .readAnswer(wasm.query(context, controller, Json.write(query)), query)
                    .owner();
            execute(context, Objects.requireNonNull(owner), controller, new ControllerExecute.CreateChannel(null));
        }
    }

    private void storeNftStaking(Context context) {
        if (context.chain().hasNfts()) {
            store(context, NftStakingContract.NAME);
            store(context, StakersContract.NAME);
        }
    }

    /** Its accounts are free, and it has no managers. */
    private void startTbaRegistry(Context context) {
        if (context.chain().hasNfts()) {
            RegistryParams terms =
                    new RegistryParams(List.of(store(context, BoundAccountContract.NAME)), List.of(), List.of());
            MsgInstantiateContract registry = MsgInstantiateContract.newBuilder()
                    .setSender(context.chain().authority().toString())
                    .setCodeId(store(context, RegistryContract.NAME).bits())
                    .setLabel("Token-bound account registry")
                    .setMsg(Json.write(new RegistryInstantiate(terms)))
                    .build();
            context.store(NAME)
                    .set(TBA_REGISTRY, wasm.instantiate(context, registry).getAddressBytes());
        }
        store(context, KeyAccountContract.NAME);
    }

    private void storeProxies(Context context) {
        store(context, BuiltinProxy.KEY.codeName());
        store(context, BuiltinProxy.THRESHOLD.codeName());
    }

    private void storeNotaryCodes(Context context) {
        store(context, VerifierInstantiate.CODE_NAME);
        store(context, Allowlist.CODE_NAME);
        store(context, Receipt.CODE_NAME);
        store(context, Receipt.LOG_CODE_NAME);
    }

    List<Address> contractsOf(Context context, String codeName) {
        ByteString codeId =
                context.store(NAME).prefixed(CODE_IDS).get(Bytes.utf8(codeName)).orElseThrow();
        return wasm.contractsOf(context, Bytes.readBigEndian(codeId));
    }

    private Uint64 store(Context context, String name) {
        long id = wasm.storeCode(
                context,
                context.chain().authority(),
                Objects.requireNonNull(contracts.get(name)).code());
        context.store(NAME).prefixed(CODE_IDS).set(Bytes.utf8(name), Bytes.bigEndian(id));
        return Uint64.of(id);
    }

    private void execute(Context context, Address sender, Address contract, Object message) {
        wasm.execute(
                context,
                MsgExecuteContract.newBuilder()
                        .setSender(sender.toString())
                        .setContract(contract.toString())
                        .setMsg(Json.write(message))
                        .build());
    }
}
