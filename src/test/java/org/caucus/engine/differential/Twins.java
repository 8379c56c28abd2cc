package org.caucus.engine.differential;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import com.google.protobuf.TextFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.engine.Person;
import org.caucus.engine.contract.Contract;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * Two chains that are alike, down to the contracts' addresses, but that one runs the real binaries and the other the
 * built-ins. Both get every transaction and query, and may differ only by a {@link Difference}.
 */
final class Twins {
    private static final BlockInfo GENESIS = new BlockInfo(10, Instant.ofEpochSecond(1_700_000_000, 500));
    private static final ByteString CONTRACT_RECORDS = Bytes.utf8("wasm/storage/");

    /** Where a contract's own key starts, after its address. */
    private static final int OWN_KEY = CONTRACT_RECORDS.size() + 32;

    private static final Pattern CREATED = Pattern.compile("instantiate: _contract_address=(\\w+)");
    private static final Pattern ADDRESS = Pattern.compile("caucus1\\w+");

    private final Map<Address, Role> roles = new HashMap<>();
    private final Map<ByteString, List<Result>> explained = new HashMap<>();
    private final List<String> story = new ArrayList<>();
    private final Consumer<String> coverage;
    private final MemoryChain real;
    private final MemoryChain builtin;
    private final List<Role> cast;
    private final Set<Address> changed = new HashSet<>();
    private Map<ByteString, ByteString> records = Map.of();
    private BlockInfo block = GENESIS;

    Twins(Map<Role, Contract> binaries, Function<Role, Contract> builtins, Consumer<String> coverage) {
        this.coverage = coverage;
        this.cast = List.copyOf(binaries.keySet());
        this.real = chainOf(role -> new Amended(role, requireNonNull(binaries.get(role)), this::note));
        this.builtin = chainOf(builtins);
    }

    private MemoryChain chainOf(Function<Role, Contract> contracts) {
        return new MemoryChain(
                Stream.concat(cast.stream().map(contracts), Stream.of(new Echo()))
                        .toList(),
                GENESIS);
    }

    BlockInfo block() {
        return block;
    }

    /** All that has been done, a line a step. */
    String story() {
        return String.join("\n", story);
    }

    void note(Object reached) {
        coverage.accept(reached.toString());
    }

    void pass(int blocks, int seconds) {
        block = new BlockInfo(block.height() + blocks, block.time().plusSeconds(seconds));
        story.add("-- block %s at %s"
                .formatted(block.height(), Timestamp.of(block.time()).nanos()));
    }

    /** The operator makes it and is its admin, trying new terms for as long as both chains refuse them. */
    Address create(Role role, Supplier<String> terms) {
        Address contract = Stream.generate(() -> instantiate(codeId(role), role.name(), terms.get()))
                .limit(100)
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        roles.put(contract, role);
        compareRecords();
        return contract;
    }

    /** To the code that it has. */
    void migrate(Address contract, String message) {
        send(List.of(MsgMigrateContract.newBuilder()
                .setSender(Person.OPERATOR.toString())
                .setContract(contract.toString())
                .setCodeId(codeId(requireNonNull(roles.get(contract))))
                .setMsg(Literals.json("%s", message))
                .build()));
    }

    Address createEcho(boolean deaf) {
        return instantiate(cast.size() + 1L, "ECHO", "{'deaf':%s}".formatted(deaf))
                .orElseThrow();
    }

    private Optional<Address> instantiate(long codeId, String label, String message) {
        MsgInstantiateContract creation = MsgInstantiateContract.newBuilder()
                .setSender(Person.OPERATOR.toString())
                .setAdmin(Person.OPERATOR.toString())
                .setCodeId(codeId)
                .setLabel(label)
                .setMsg(Literals.json("%s", message))
                .build();
        return CREATED.matcher(deliver(List.of(creation)).text())
                .results()
                .findFirst()
                .map(found -> Address.parse(found.group(1)));
    }

    private long codeId(Role role) {
        return cast.indexOf(role) + 1L;
    }

    static Message call(Object sender, Address contract, String message, Coin... funds) {
        return MsgExecuteContract.newBuilder()
                .setSender(sender.toString())
                .setContract(contract.toString())
                .setMsg(Literals.json("%s", message))
                .addAllFunds(Coins.of(funds).toProto())
                .build();
    }

    boolean execute(Object sender, Address contract, String message, Coin... funds) {
        return send(List.of(call(sender, contract, message, funds)));
    }

    /** Compares the outcome, the responses, the events, and then all that is stored. Says whether it succeeded. */
    boolean send(List<? extends Message> transaction) {
        boolean succeeded = deliver(transaction).ok();
        compareRecords();
        return succeeded;
    }

    private Result deliver(List<? extends Message> transaction) {
        transaction.forEach(message -> story.add(spelled(message)));
        Result expected = real.deliver(block, transaction);
        story.add("    " + (expected.ok() ? "ok" : expected));
        compare(new Mismatch(
                Mismatch.Of.TRANSACTION, Optional.empty(), "", expected, builtin.deliver(block, transaction)));
        expected.text().lines().forEach(line -> note(ADDRESS.matcher(line).replaceAll("*")));
        return expected;
    }

    /** Compares the answers, and gives the real one. It is missing if both refuse. */
    JsonNode ask(Address contract, String template, Object... values) {
        ByteString query = Literals.json(template, values);
        String name = Literals.tree(query).fieldNames().next();
        Result expected = real.ask(block, contract, query);
        story.add("asked " + query.toStringUtf8());
        compare(new Mismatch(
                Mismatch.Of.ANSWER,
                Optional.ofNullable(roles.get(contract)),
                name,
                expected,
                builtin.ask(block, contract, query)));
        story.remove(story.size() - 1);
        return expected.ok() ? expected.json() : MissingNode.getInstance();
    }

    /** Asks a module, whose state is the same on both chains. */
    <Q extends Message, R extends Message> R ask(Endpoint<Q, R> endpoint, Q request) {
        return real.ask(block, endpoint, request);
    }

    /** The rest of each key that the real contract has under the prefix, by which a history can choose what to try. */
    List<String> keys(Address contract, ByteString prefix) {
        ByteString start = Bytes.join(CONTRACT_RECORDS, contract.bytes(), prefix);
        return records.keySet().stream()
                .filter(key -> key.startsWith(start))
                .map(key -> key.substring(start.size()).toStringUtf8())
                .toList();
    }

    /** The contracts whose records have changed since this was last asked. */
    Set<Address> takeChanged() {
        Set<Address> taken = Set.copyOf(changed);
        changed.clear();
        return taken;
    }

    private void compareRecords() {
        Map<ByteString, ByteString> expected = real.everything();
        Map<ByteString, ByteString> actual = builtin.everything();
        keysThatDiffer(records, expected)
                .map(Twins::contractAt)
                .flatMap(Optional::stream)
                .forEach(changed::add);
        records = expected;
        keysThatDiffer(expected, actual).forEach(key -> {
            List<Result> values = List.of(stored(expected.get(key)), stored(actual.get(key)));
            if (!values.equals(explained.put(key, values))) {
                judge(new Mismatch(
                        Mismatch.Of.RECORD,
                        contractAt(key).map(roles::get),
                        nameOf(key),
                        values.get(0),
                        values.get(1)));
            }
        });
    }

    private static Stream<ByteString> keysThatDiffer(
            Map<ByteString, ByteString> one, Map<ByteString, ByteString> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .filter(key -> !Objects.equals(one.get(key), other.get(key)));
    }

    private static Optional<Address> contractAt(ByteString key) {
        return key.startsWith(CONTRACT_RECORDS)
                ? Optional.of(Address.of("caucus", key.substring(CONTRACT_RECORDS.size(), OWN_KEY)))
                : Optional.empty();
    }

    /** A map's key starts with the length of its name, in two bytes. */
    private static String nameOf(ByteString key) {
        return key.substring(key.startsWith(CONTRACT_RECORDS) ? OWN_KEY : 0)
                .toStringUtf8()
                .replaceFirst("(?s)^\0.", "");
    }

    private static Result stored(@Nullable ByteString value) {
        return value == null ? Result.ABSENT : new Result(true, value.toStringUtf8());
    }

    private void compare(Mismatch results) {
        if (!results.real().equals(results.builtin())) {
            judge(results);
        }
    }

    private void judge(Mismatch found) {
        note(Stream.of(Difference.values())
                .filter(difference -> difference.explains(found))
                .findFirst()
                .orElseThrow(() -> new AssertionError(found)));
    }

    private static String spelled(Message message) {
        return message.getDescriptorForType().getName() + " "
                + TextFormat.printer()
                        .emittingSingleLine(true)
                        .printToString(message)
                        .replace("\\\"", "'");
    }
}
