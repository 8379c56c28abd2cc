package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.staking.MsgDelegate;
import org.caucus.cosmos.proto.staking.MsgUndelegate;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.cosmos.proto.wasm.QueryContractInfoRequest;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.sqlite.Database;
import org.caucus.engine.sqlite.StateTable;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.testing.TestClock;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.stake.Stakes;

/** A sandbox in a temporary folder, with a clock that stands still, driven by signed transactions and literal JSON. */
public final class TestChain implements AutoCloseable {

    public static final long GAS = 4_000_000;
    public static final long FEE = 100_000;
    public static final long GIFT = 1_000_000_000;

    /** What the validators have staked themselves. */
    public static final long GENESIS_STAKE = 210_000_000;

    /** A valid address of another chain. */
    public static final String FOREIGN = "cosmos17xpfvakm2amg962yls6f84z3kell8c5lserqta";

    private final TestClock clock = new TestClock();
    private final Path folder;
    private final List<BuiltinContract<?, ?, ?>> contracts;
    private Sandbox sandbox;

    /** Starts a chain on which every {@link Person} has had the faucet's gift. */
    public TestChain() {
        this(Builtins.contracts());
    }

    TestChain(List<BuiltinContract<?, ?, ?>> contracts) {
        this.contracts = contracts;
        try {
            folder = Files.createTempDirectory("caucus-chain");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sandbox = Sandbox.open(file(), ChainSpec.HOME, clock, contracts);
        Stream.of(Person.values()).forEach(person -> sandbox.faucet(person.address()));
    }

    /** An address that no key and no contract has. */
    public static Address nobody(int number) {
        return Address.of("caucus", Bytes.ripemd160(Bytes.bigEndian(number)));
    }

    public static MsgSend payment(Object from, Object to, long amount) {
        return MsgSend.newBuilder()
                .setFromAddress(from.toString())
                .setToAddress(to.toString())
                .addAmount(Coin.of(amount, "ucau").toProto())
                .build();
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    public TestClock clock() {
        return clock;
    }

    public Path file() {
        return folder.resolve("sandbox.db");
    }

    public void reopen() {
        sandbox.close();
        sandbox = Sandbox.open(file(), ChainSpec.HOME, clock, contracts);
    }

    public long height() {
        return sandbox.status().latest().height();
    }

    public Stakes stakes() {
        return new Stakes(new Node(sandbox));
    }

    /** The operator of the validator whose name starts so. */
    public Address validator(String name) {
        return stakes().validators().stream()
                .filter(validator -> validator.moniker().startsWith(name))
                .findFirst()
                .orElseThrow()
                .operator();
    }

    public Call delegate(Person sender, Object validator, long ucau) {
        return call(
                sender,
                MsgDelegate.newBuilder()
                        .setDelegatorAddress(sender.toString())
                        .setValidatorAddress(validator.toString())
                        .setAmount(Coin.of(ucau, "ucau").toProto())
                        .build());
    }

    public Call undelegate(Person sender, Object validator, long ucau) {
        return call(
                sender,
                MsgUndelegate.newBuilder()
                        .setDelegatorAddress(sender.toString())
                        .setValidatorAddress(validator.toString())
                        .setAmount(Coin.of(ucau, "ucau").toProto())
                        .build());
    }

    /** Moves time to so long after the latest block. */
    public void pass(Duration time) {
        clock.advance(
                Duration.between(clock.instant(), sandbox.status().latest().time())
                        .plus(time));
    }

    public void assertSupplyIsWhatAllHold() {
        long supply = supply();
        assertThat(state("bank/balance/").stream()
                        .mapToLong(entry -> Long.parseLong(entry.value().toStringUtf8()))
                        .sum())
                .isEqualTo(supply);
    }

    public long codeId(String contract) {
        return sandbox.deployment().codeIds().get(contract).bits();
    }

    public Call call(Person sender, Message... messages) {
        return new Call(this, sender, List.of(messages));
    }

    public Call execute(Person sender, Address contract, String message, Object... values) {
        return call(
                sender,
                MsgExecuteContract.newBuilder()
                        .setSender(sender.toString())
                        .setContract(contract.toString())
                        .setMsg(json(message, values))
                        .build());
    }

    /** The sender becomes the contract's migration admin. */
    public Call instantiate(Person sender, String contract, String message, Object... values) {
        return instantiate(sender, codeId(contract), contract, json(message, values));
    }

    /** The same of an uploaded code. */
    public Call instantiate(Person sender, long codeId, String message, Object... values) {
        return instantiate(sender, codeId, "uploaded", json(message, values));
    }

    public Call upload(ByteString code) {
        return call(
                Person.ALICE,
                MsgStoreCode.newBuilder()
                        .setSender(Person.ALICE.toString())
                        .setWasmByteCode(code)
                        .build());
    }

    /** Uploads the code with all the gas that it takes, and gives its id. */
    public long store(ByteString code) {
        TxResult result = deliver(draft(Person.ALICE.address(), upload(code).messages(), GAS + 40L * code.size())
                .sign(Person.ALICE));
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return Long.parseLong(
                Call.eventsOf(result, "store_code").get(0).value("code_id").orElseThrow());
    }

    private Call instantiate(Person sender, long codeId, String label, ByteString message) {
        return call(
                sender,
                MsgInstantiateContract.newBuilder()
                        .setSender(sender.toString())
                        .setAdmin(sender.toString())
                        .setCodeId(codeId)
                        .setLabel(label)
                        .setMsg(message)
                        .build());
    }

    /** A transaction with the sender's next sequence, {@link #GAS} and {@link #FEE}. */
    public UnsignedTx draft(Address sender, List<Message> messages) {
        return draft(sender, messages, GAS);
    }

    /** The same with other gas, at the same price. */
    public UnsignedTx draft(Address sender, List<Message> messages, long gas) {
        BaseAccount account = account(sender);
        return new UnsignedTx(
                "caucus-sandbox",
                account.getAccountNumber(),
                account.getSequence(),
                messages.stream().map(Anys::pack).toList(),
                "",
                0,
                Coins.of(Coin.of(FEE * gas / GAS, "ucau")),
                gas);
    }

    /** Broadcasts a transaction that must get into a block, whether or not it succeeds there. */
    public TxResult deliver(ByteString transaction) {
        assertThat(sandbox.broadcast(transaction)).isEqualTo(Outcome.OK);
        return sandbox.transaction(TxHash.of(transaction)).orElseThrow();
    }

    public SmartAnswer ask(Address contract, String query, Object... values) {
        return new SmartAnswer(attempt(
                Endpoints.SMART_STATE,
                QuerySmartContractStateRequest.newBuilder()
                        .setAddress(contract.toString())
                        .setQueryData(json(query, values))
                        .build()));
    }

    public JsonNode raw(Address contract, String key) {
        return tree(query(
                        Endpoints.RAW_STATE,
                        QueryRawContractStateRequest.newBuilder()
                                .setAddress(contract.toString())
                                .setQueryData(Bytes.utf8(key))
                                .build())
                .getData());
    }

    public long balance(Object holder) {
        QueryBalanceRequest request = QueryBalanceRequest.newBuilder()
                .setAddress(holder.toString())
                .setDenom("ucau")
                .build();
        return Long.parseLong(query(Endpoints.BALANCE, request).getBalance().getAmount());
    }

    public long supply() {
        QuerySupplyOfRequest request =
                QuerySupplyOfRequest.newBuilder().setDenom("ucau").build();
        return Long.parseLong(query(Endpoints.SUPPLY_OF, request).getAmount().getAmount());
    }

    public BaseAccount account(Object address) {
        QueryAccountRequest request =
                QueryAccountRequest.newBuilder().setAddress(address.toString()).build();
        return Protobuf.parse(
                BaseAccount.parser(),
                query(Endpoints.ACCOUNT, request).getAccount().getValue());
    }

    public ContractInfo info(Address contract) {
        return query(
                        Endpoints.CONTRACT_INFO,
                        QueryContractInfoRequest.newBuilder()
                                .setAddress(contract.toString())
                                .build())
                .getContractInfo();
    }

    public <Q extends Message, R extends Message> R query(Endpoint<Q, R> endpoint, Q request) {
        QueryResult result = attempt(endpoint, request);
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return Protobuf.parse(endpoint.response(), result.value());
    }

    public <Q extends Message> QueryResult attempt(Endpoint<Q, ?> endpoint, Q request) {
        return sandbox.query(Query.latest(endpoint.path(), request.toByteString()));
    }

    /** Every stored entry whose key starts with the prefix, read from the file without the engine. */
    public List<KvStore.Entry> state(String prefix) {
        List<KvStore.Entry> entries = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file());
                ResultSet rows =
                        connection.createStatement().executeQuery("SELECT key, value FROM state ORDER BY key")) {
            while (rows.next()) {
                entries.add(new KvStore.Entry(
                        ByteString.copyFrom(rows.getBytes(1)), ByteString.copyFrom(rows.getBytes(2))));
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        entries.removeIf(entry -> !entry.key().startsWith(Bytes.utf8(prefix)));
        assertThat(entries).isNotEmpty();
        return entries;
    }

    /** Writes coins into the file, since the faucet has only one denomination. */
    public void mint(Person holder, Coin coin) {
        write(context -> new Bank(new Auth()).mint(context, holder.address(), Coins.of(coin)));
    }

    /** Writes into a contract's storage what no message could. */
    public void importState(Address contract, String key, String value) {
        write(context -> context.store("wasm")
                .set(Bytes.join(Bytes.utf8("storage/"), contract.bytes(), Bytes.utf8(key)), json(value)));
    }

    public void removeState(Address contract, String key) {
        write(context ->
                context.store("wasm").delete(Bytes.join(Bytes.utf8("storage/"), contract.bytes(), Bytes.utf8(key))));
    }

    private void write(Consumer<Context> change) {
        BlockInfo block = sandbox.status().latest();
        try (Database database = Database.open(file())) {
            database.write(() -> {
                Context context = new Context(ChainSpec.HOME, block, new StateTable(database), new GasMeter(GAS));
                change.accept(context);
                return context.commit();
            });
        }
    }

    @Override
    public void close() throws IOException {
        sandbox.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
