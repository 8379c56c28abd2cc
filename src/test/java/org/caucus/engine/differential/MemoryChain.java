package org.caucus.engine.differential;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Endpoint;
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
import org.caucus.engine.distribution.Distribution;
import org.caucus.engine.onft.Onft;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.store.MemoryStore;
import org.caucus.engine.store.Overlay;
import org.caucus.engine.wasm.Wasm;

/** The sandbox's modules without signatures, fees or a database. Any number of transactions may share a block. */
final class MemoryChain {
    static final String COIN = "ucau";
    static final String OTHER_COIN = "ugold";

    private final KvStore state = new Overlay(new MemoryStore());
    private final Router router = new Router();
    private final Wasm wasm;

    /** The contracts get the code ids 1, 2 and so on, and everyone gets coins. */
    MemoryChain(List<Contract> contracts, BlockInfo genesis) {
        Map<ByteString, Contract> programs = new LinkedHashMap<>();
        contracts.forEach(contract -> programs.put(Bytes.sha256(Bytes.bigEndian(programs.size())), contract));
        Auth auth = new Auth();
        Bank bank = new Bank(auth);
        wasm = new Wasm(router, auth, bank, programs);
        Stream.of(auth, bank, wasm, new Onft(new Distribution(bank))).forEach(module -> module.register(router));

        Context context = context(genesis);
        for (int index = 0; index < contracts.size(); index++) {
            wasm.storeCode(context, Person.OPERATOR.address(), Bytes.bigEndian(index));
        }
        for (Person person : Person.values()) {
            bank.mint(context, person.address(), Coins.of(Coin.of(TestChain.GIFT, COIN), Coin.of(1_000, OTHER_COIN)));
        }
        context.commit();
    }

    /** Its text has a line for each response, and then one for each event. */
    Result deliver(BlockInfo block, List<? extends Message> messages) {
        return Result.of(() -> {
            Context context = context(block);
            StringJoiner lines = new StringJoiner("\n");
            for (Message message : messages) {
                Message response = router.route(Anys.pack(message)).run(context);
                lines.add("response: " + Bytes.hex(response.toByteString()));
            }
            context.commit().forEach(event -> lines.add(Call.spelled(event)));
            return lines.toString();
        });
    }

    Result ask(BlockInfo block, Address contract, ByteString query) {
        return Result.of(() -> wasm.query(context(block), contract, query).toStringUtf8());
    }

    <Q extends Message, R extends Message> R ask(BlockInfo block, Endpoint<Q, R> endpoint, Q request) {
        return Protobuf.parse(
                endpoint.response(), router.query(context(block), endpoint.path(), request.toByteString()));
    }

    /** All that any module stores: balances, the owners of NFTs, and every contract's records. */
    Map<ByteString, ByteString> everything() {
        Map<ByteString, ByteString> entries = new LinkedHashMap<>();
        state.scan(KeyRange.ALL, KvStore.Order.ASCENDING).forEach(entry -> entries.put(entry.key(), entry.value()));
        return entries;
    }

    private Context context(BlockInfo block) {
        return new Context(ChainSpec.HOME, block, state, new GasMeter(Limits.TX_GAS));
    }
}
