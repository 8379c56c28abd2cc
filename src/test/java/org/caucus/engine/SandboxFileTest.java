package org.caucus.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.chain.Block;
import org.caucus.chain.ChainException;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.store.KvStore;
import org.caucus.engine.store.MemoryStore;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxFileTest {

    private static final Address PAYEE = TestChain.nobody(0);

    @AutoClose
    private final TestChain chain = new TestChain();

    @TempDir
    private Path folder;

    @Test
    void everythingIsThereAfterReopening() {
        TxResult result = chain.instantiate(ALICE, "wallet", "{'admins':[],'mutable':true}")
                .paying(5)
                .succeeds();
        List<KvStore.Entry> state = chain.state("");
        Optional<Block> block = chain.sandbox().block(result.height());

        chain.reopen();

        assertThat(chain.state("")).isEqualTo(state);
        assertThat(chain.height()).isEqualTo(result.height());
        assertThat(chain.sandbox().block(result.height())).isEqualTo(block);
        assertThat(chain.sandbox().transaction(result.hash())).contains(result);
    }

    @Test
    void fileNameMayHoldCharactersThatMeanSomethingInAUrl() throws IOException {
        Path file = Files.createDirectory(folder.resolve("a b#c%20")).resolve("sandbox.db");

        open(file).close();

        assertThat(file).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PRAGMA user_version = 999",
                "UPDATE state SET value = x'00000000000003e7' WHERE key = CAST('upgrade/bank' AS BLOB)",
                "INSERT INTO state VALUES (CAST('upgrade/unheard-of' AS BLOB), x'0000000000000001')"
            })
    void fileOfANewerVersionIsRefusedAndLeftAlone(String upgrade) throws Exception {
        Path file = sandboxAfter(upgrade);
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> open(file)).isInstanceOf(ChainException.class).hasMessageContaining("newer Caucus");
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void olderFileGetsOnlyTheStepsThatItHasNotHad() {
        List<String> ran = new ArrayList<>();
        Context context = new Context(
                ChainSpec.HOME, new BlockInfo(1, Instant.EPOCH), new MemoryStore(), new GasMeter(TestChain.GAS));
        record Stepping(String name, List<Consumer<Context>> upgrades) implements ChainModule {}
        Consumer<Context> genesis = unused -> ran.add("genesis");
        new Upgrades(List.of(new Stepping("old", List.of(genesis)))).apply(context);
        Upgrades newer = new Upgrades(List.of(
                new Stepping("old", List.of(genesis, unused -> ran.add("second step"))),
                new Stepping("new", List.of(unused -> ran.add("new module")))));

        assertThat(newer.areDue(context)).isTrue();
        newer.apply(context);

        assertThat(ran).containsExactly("genesis", "second step", "new module");
        assertThat(newer.areDue(context)).isFalse();
    }

    @Test
    void fileFromBeforeStakingKeepsWhatItHadAndGainsTheModules() throws Exception {
        chain.sandbox().close();
        Files.delete(chain.file());
        try (java.sql.Connection connection = DriverManager.getConnection("jdbc:sqlite:" + chain.file());
                Statement statement = connection.createStatement();
                InputStream dump = getClass().getResourceAsStream("before-staking.sql")) {
            statement.executeUpdate(new String(dump.readAllBytes(), UTF_8));
        }

        chain.reopen();

        assertThat(chain.balance(BOB)).isEqualTo(7);
        chain.ask(chain.sandbox().deployment().tbaRegistry().orElseThrow(), "{'accounts':{}}")
                .answers("{'accounts':[],'total':0}");
        assertThat(chain.account(ALICE).getSequence()).isEqualTo(1);
        assertThat(chain.sandbox().results(chain.sandbox().block(3).orElseThrow()))
                .hasSize(1);
        assertThat(chain.stakes().openGovProposals())
                .singleElement()
                .satisfies(open ->
                        assertThat(open.votingEnds()).isAfter(chain.clock().instant()));
        chain.delegate(ALICE, chain.validator("Large"), 5).succeeds();
        chain.reopen();
        assertThat(chain.supply()).isEqualTo(TestChain.GIFT + TestChain.GENESIS_STAKE);
        chain.assertSupplyIsWhatAllHold();
    }

    @Test
    void damagedFileIsNamedAndLeftAlone() throws Exception {
        Path file = sandboxAfter("SELECT 1");
        byte[] whole = Files.readAllBytes(file);
        byte[] overwritten = whole.clone();
        Arrays.fill(overwritten, 4096, whole.length, (byte) 0x55);

        for (byte[] damaged :
                List.of("not a database at all".getBytes(UTF_8), Arrays.copyOf(whole, 6000), overwritten)) {
            Files.write(file, damaged);
            assertThatThrownBy(() -> open(file))
                    .isInstanceOf(ChainException.class)
                    .hasMessageContainingAll(file.toString(), "damaged");
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    @Test
    void sandboxesThatMakeOneFileAtOnceShareOneGenesis() {
        Path file = folder.resolve("new.db");
        Supplier<Deployment> deploy = () -> {
            try (Sandbox sandbox = open(file)) {
                return sandbox.deployment();
            }
        };

        assertThat(atOnce(List.of(deploy, deploy, deploy)))
                .extracting(Deployment::factory)
                .containsOnly(chain.sandbox().deployment().factory());
    }

    @Test
    void twoSandboxesOnOneFileLoseNothingAndAcceptATransactionOnce() {
        long height = chain.height();
        try (Sandbox other = open(chain.file())) {
            for (int round = 0; round < 15; round++) {
                ByteString contested = paymentBy(ALICE);
                ByteString ofBob = paymentBy(BOB);
                ByteString ofCarol = paymentBy(CAROL);

                List<Outcome> outcomes = atOnce(List.of(
                        () -> chain.sandbox().broadcast(contested),
                        () -> other.broadcast(contested),
                        () -> chain.sandbox().broadcast(ofBob),
                        () -> other.broadcast(ofCarol)));

                assertThat(outcomes).extracting(Outcome::code).containsExactlyInAnyOrder(0, 0, 0, 32);
            }
            assertThat(other.status().latest().height()).isEqualTo(height + 45);
        }
        assertThat(chain.balance(PAYEE)).isEqualTo(45);
    }

    private ByteString paymentBy(Person sender) {
        return chain.call(sender, TestChain.payment(sender, PAYEE, 1)).draft().sign(sender);
    }

    private static <T> List<T> atOnce(List<Supplier<T>> tasks) {
        List<CompletableFuture<T>> running = tasks.stream()
                .map(task -> CompletableFuture.supplyAsync(task, work -> new Thread(work).start()))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }

    private Path sandboxAfter(String sql) throws SQLException {
        Path file = folder.resolve("sandbox.db");
        open(file).close();
        try (java.sql.Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
        return file;
    }

    private Sandbox open(Path file) {
        return Sandbox.open(file, ChainSpec.HOME, chain.clock());
    }
}
