package org.caucus.realnode;

import com.google.protobuf.ByteString;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.wallet.Session;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;

/** Works contracts with a key of the wallet's, which is also their admin. */
final class WalletDeployer implements Deployer {

    private final Session session;
    private final Identity key;
    private final Map<Build, Uint64> codes = new EnumMap<>(Build.class);

    WalletDeployer(Session session, Identity key) {
        this.session = session;
        this.key = key;
    }

    @Override
    public Uint64 code(Build build) {
        return codes.computeIfAbsent(build, missing -> store(build.bytes()));
    }

    Uint64 store(ByteString code) {
        MsgStoreCode upload = MsgStoreCode.newBuilder()
                .setSender(key.address().toString())
                .setWasmByteCode(new WasmBinary(code).gzipped())
                .build();
        return Uint64.parse(
                first(send(new CosmosMsg.Stargate(Anys.typeUrl(upload), upload.toByteString())), "code_id"));
    }

    @Override
    public Address instantiate(Build build, String message) {
        return instantiate(code(build), message);
    }

    Address instantiate(Uint64 code, String message) {
        return Address.parse(first(
                send(new CosmosMsg.Wasm.Instantiate(key.address().toString(), code, json(message), List.of(), "test")),
                "_contract_address"));
    }

    TxResult execute(Address contract, String message) {
        return send(call(contract, message));
    }

    TxResult migrate(Address contract, Build build, String message) {
        return send(new CosmosMsg.Wasm.Migrate(contract.toString(), code(build), json(message)));
    }

    /** The answer, with single quotes. */
    String ask(Address contract, String query) {
        QuerySmartContractStateRequest request = QuerySmartContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(json(query))
                .build();
        return new Node(session.chain())
                .ask(Question.of(Endpoints.SMART_STATE, request))
                .getData()
                .toStringUtf8()
                .replace('"', '\'');
    }

    static CosmosMsg call(Address contract, String message) {
        return new CosmosMsg.Wasm.Execute(contract.toString(), json(message), List.of());
    }

    static String first(TxResult result, String key) {
        return result.events().stream()
                .flatMap(event -> event.value(key).stream())
                .findFirst()
                .orElseThrow();
    }

    private TxResult send(CosmosMsg message) {
        PreparedTx<TxResult> prepared = session.transactions()
                .prepare(new Intent<>("Set up", key, List.of(message), List.of(), Function.identity()));
        return session.transactions()
                .submit(prepared.accepting(prepared.review().assessment().toAccept()))
                .outcome();
    }

    private static ByteString json(String message) {
        return Bytes.utf8(RealChain.quoted(message));
    }
}
