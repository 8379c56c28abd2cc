package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;

/** A real wasmd on loopback. It is worked and asked through wasmd's own command line, so no answer passes through Caucus. */
public final class RealChain implements Deployer, AutoCloseable {
    /** The denom of every chain but the host of {@link TwoChains}. */
    public static final String DENOM = "ustake";

    static final Path SCRIPT = Path.of("src/test/real-node/chain").toAbsolutePath();
    private static final long USUAL_GAS = 1_000_000;
    private static final long UPLOAD_GAS = 10_000_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Map<Build, Uint64> codes = new EnumMap<>(Build.class);
    private final Set<String> feePayers = new HashSet<>();
    private final String id;
    private final String denom;
    private final Path folder;

    private final URI rpc;

    /** Starts a new chain, building the node first if the cache lacks it. */
    public RealChain() throws IOException {
        this("real-1", DENOM, Duration.ofMillis(100), 0);
    }

    /** Its IBC clients, connections and channels are numbered from {@code firstIbcId}. */
    RealChain(String id, String denom, Duration blockPause, int firstIbcId) throws IOException {
        this.id = id;
        this.denom = denom;
        folder = Files.createTempDirectory("caucus-chain");
        script("build");
        rpc = URI.create(script("start", folder, id, denom, blockPause.toMillis() + "ms", firstIbcId));
    }

    public String id() {
        return id;
    }

    /** What the chain stakes and takes its fees in. */
    public String denom() {
        return denom;
    }

    Path folder() {
        return folder;
    }

    public URI rpc() {
        return rpc;
    }

    public Path file(Build build) {
        return build.file();
    }

    @Override
    public Uint64 code(Build build) {
        return codes.computeIfAbsent(
                build, missing -> Uint64.parse(attribute(send(UPLOAD_GAS, "wasm", "store", file(missing)), "code_id")));
    }

    public void give(Object holder, long amount) {
        transact("bank", "send", "bank", holder, amount + denom);
    }

    /** Gives a key enough for the fees of every test, once. */
    public void coverFeesOf(Object key) {
        if (feePayers.add(key.toString())) {
            give(key, 1_000_000_000_000L);
        }
    }

    /** In the chain's own denom. */
    public long balance(Object holder) {
        return balance(holder, denom);
    }

    public long balance(Object holder, String denom) {
        return Long.parseLong(
                query("bank", "balance", holder, denom).at("/balance/amount").asText());
    }

    /** An address that no test has used, and whose key nobody has. */
    public static Address newAddress() {
        return Venue.newAddress("wasm");
    }

    /** Asks a contract. Here and below, a message is JSON with single quotes. */
    public JsonNode smart(Object contract, String message) {
        return query("wasm", "contract-state", "smart", contract, quoted(message))
                .required("data");
    }

    /** The weight of each of a cw4 group's members, up to a page of them. */
    public Map<String, Long> members(Object group) {
        Map<String, Long> weights = new HashMap<>();
        smart(group, "{'list_members': {'limit': 30}}")
                .required("members")
                .forEach(member -> weights.put(
                        member.path("addr").asText(), member.path("weight").asLong()));
        return weights;
    }

    /** Makes a contract whose code has no admin. */
    @Override
    public Address instantiate(Build build, String message) {
        JsonNode result = transact("wasm", "instantiate", code(build), quoted(message), "--label", build, "--no-admin");
        return Address.parse(attribute(result, "_contract_address"));
    }

    public void execute(Address contract, String message) {
        transact("wasm", "execute", contract, quoted(message));
    }

    /** With a deposit that opens the voting at once. */
    void submitGovProposal(String title) {
        Path file = folder.resolve("proposal.json");
        try {
            Files.writeString(
                    file,
                    quoted("{'title': '%s', 'summary': 'Text', 'metadata': 'none', 'deposit': '10000000%s'}"
                            .formatted(title, denom)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        transact("gov", "submit-proposal", file);
    }

    /** The key that holds all funds, and signs all that this class sends. */
    public Address bank() {
        return Address.parse(keys("", "show", "bank", "--address"));
    }

    public JsonNode query(Object... arguments) {
        return Program.json(wasmd("", "query", arguments, "--node", rpc, "--output", "json"));
    }

    public String keys(String input, Object... arguments) {
        return wasmd(input, "keys", arguments, "--keyring-backend", "test");
    }

    /** Sends a transaction and waits for its success. */
    JsonNode transact(Object... arguments) {
        return send(USUAL_GAS, arguments);
    }

    /** Waits until queries are answered from that block or a later one. */
    void awaitHeight(long height) {
        Eventually.get(
                "block " + height,
                () -> ask("abci_info")
                        .filter(info -> info.at("/response/last_block_height").asLong() >= height));
    }

    void awaitBlocks(int count) {
        awaitHeight(
                ask("abci_info").orElseThrow().at("/response/last_block_height").asLong() + count);
    }

    JsonNode awaitTransaction(String hash) {
        return Eventually.get("transaction " + hash, () -> ask("tx?hash=0x" + hash))
                .required("tx_result");
    }

    /** Ends the node as a power cut would. The signal is sent from here, as the script takes longer than a block to send it. */
    void kill() throws IOException {
        ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")).strip()))
                .ifPresent(ProcessHandle::destroyForcibly);
        script("stop", folder);
    }

    /** Starts the node if it is not running, and waits until it makes blocks. */
    void revive() {
        script("start", folder);
        awaitBlocks(2);
    }

    @Override
    public void close() throws IOException {
        script("stop", folder);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    static String quoted(String message) {
        return message.replace('\'', '"');
    }

    private JsonNode send(long gas, Object... arguments) {
        JsonNode accepted = Program.json(wasmd(
                "",
                "tx",
                arguments,
                "--from=bank",
                "--keyring-backend=test",
                "--chain-id=" + id,
                "--node=" + rpc,
                "--gas=" + gas,
                "--gas-prices=0.025" + denom,
                "--output=json",
                "--yes"));
        assertThat(accepted.required("code").asInt()).as("%s", accepted).isZero();
        JsonNode result = awaitTransaction(accepted.required("txhash").asText());
        assertThat(result.required("code").asInt()).as("%s", result.path("log")).isZero();
        return result;
    }

    private static String attribute(JsonNode result, String key) {
        return result.findParents("key").stream()
                .filter(attribute -> attribute.path("key").asText().equals(key))
                .findFirst()
                .orElseThrow()
                .path("value")
                .asText();
    }

    private Optional<JsonNode> ask(String route) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(rpc + "/" + route))
                    .timeout(Duration.ofMinutes(1))
                    .build();
            return Optional.ofNullable(Program.json(http.send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .get("result"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while asking for " + route, e);
        }
    }

    private String wasmd(String input, String command, Object[] arguments, Object... options) {
        List<Object> line = new ArrayList<>(List.of(SCRIPT, "wasmd", folder, command));
        line.addAll(List.of(arguments));
        line.addAll(List.of(options));
        return Program.run(folder, input, line);
    }

    private String script(Object... arguments) {
        return Program.run(
                folder,
                "",
                Stream.concat(Stream.of(SCRIPT), Stream.of(arguments)).toList());
    }
}
