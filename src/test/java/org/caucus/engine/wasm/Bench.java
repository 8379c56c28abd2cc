package org.caucus.engine.wasm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.protocol.Literals.json;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.store.MemoryStore;
import org.caucus.engine.tx.TxPipeline;
import org.caucus.protocol.Endpoints;

/** The auth, bank and wasm modules over a store in memory, running a test's own contracts as codes 1, 2 and so on. */
final class Bench {

    private final MemoryStore state = new MemoryStore();
    private final Router router = new Router();
    private final Auth auth = new Auth();
    private final Bank bank = new Bank(auth);
    private final TxPipeline pipeline = new TxPipeline(router, auth, bank);

    Bench(Contract... contracts) {
        Map<ByteString, Contract> programs = new HashMap<>();
        for (int id = 1; id <= contracts.length; id++) {
            programs.put(checksum(id), contracts[id - 1]);
        }
        Wasm wasm = new Wasm(router, auth, bank, programs);
        Stream.of(auth, bank, wasm).forEach(module -> module.register(router));

        Context genesis = context();
        for (int id = 1; id <= contracts.length; id++) {
            wasm.storeCode(genesis, ALICE.address(), Bytes.bigEndian(id));
        }
        bank.mint(genesis, ALICE.address(), Coins.of(Coin.of(TestChain.GIFT, "ucau")));
        bank.mint(genesis, BOB.address(), Coins.of(Coin.of(TestChain.GIFT, "ucau")));
        genesis.commit();
    }

    static ByteString checksum(int codeId) {
        return Bytes.sha256(Bytes.bigEndian(codeId));
    }

    static MsgInstantiateContract.Builder creation(int codeId) {
        return MsgInstantiateContract.newBuilder()
                .setSender(ALICE.toString())
                .setAdmin(ALICE.toString())
                .setCodeId(codeId)
                .setLabel("probe")
                .setMsg(json("{}"));
    }

    static Address created(TxResult result) {
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return Address.parse(Call.eventsOf(result, "instantiate")
                .get(0)
                .value("_contract_address")
                .orElseThrow());
    }

    /** The events of the transaction's one message, without the event that announces it and without their index. */
    static List<String> events(TxResult result) {
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return result.events().stream()
                .filter(event -> event.value("msg_index").isPresent())
                .skip(1)
                .map(event -> Call.spelled(event).replace(" msg_index=0", ""))
                .toList();
    }

    Address instantiate(int codeId, String message, Object... values) {
        return created(send(ALICE, creation(codeId).setMsg(json(message, values))));
    }

    TxResult execute(Address contract, String message, Object... values) {
        return send(
                ALICE,
                MsgExecuteContract.newBuilder()
                        .setSender(ALICE.toString())
                        .setContract(contract.toString())
                        .setMsg(json(message, values)));
    }

    TxResult send(Person sender, Message.Builder message) {
        Context context = context();
        BaseAccount account = auth.find(context, sender.address()).orElseThrow();
        UnsignedTx tx = new UnsignedTx(
                "caucus-sandbox",
                account.getAccountNumber(),
                account.getSequence(),
                List.of(Anys.pack(message.build())),
                "",
                0,
                Coins.of(Coin.of(TestChain.FEE, "ucau")),
                TestChain.GAS);
        TxResult result = pipeline.deliver(context, tx.sign(sender));
        context.commit();
        return result;
    }

    <Q extends Message, R extends Message> R query(Endpoint<Q, R> endpoint, Q request) {
        return Protobuf.parse(endpoint.response(), router.query(context(), endpoint.path(), request.toByteString()));
    }

    String stored(Address contract, String key) {
        QueryRawContractStateRequest request = QueryRawContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(Bytes.utf8(key))
                .build();
        return query(Endpoints.RAW_STATE, request).getData().toStringUtf8();
    }

    private Context context() {
        return new Context(ChainSpec.HOME, new BlockInfo(9, Instant.EPOCH), state, new GasMeter(Limits.QUERY_GAS));
    }
}
