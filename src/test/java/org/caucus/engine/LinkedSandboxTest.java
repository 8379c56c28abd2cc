package org.caucus.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.wallet.network.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkedSandboxTest extends TwoChains {

    @TempDir
    private Path folder;

    @Test
    void broadcastRelaysByItselfUnlessAnyoneHasPaused() {
        Address controller = fundedController(ORDERED);
        broadcastPayment(controller);
        assertThat(paid()).isEqualTo(1);

        try (LinkedSandbox other = open(ChainSpec.HOST)) {
            other.relayer().setPaused(true);
        }
        broadcastPayment(controller);
        open(ChainSpec.HOME).close();
        assertThat(relayer.isPaused()).isTrue();
        assertThat(paid()).isEqualTo(1);

        relayer.setPaused(false);
        assertThat(paid()).isEqualTo(2);
    }

    @Test
    void whoeverOpensEitherChainFinishesWhatAnotherLeftHalfDone() {
        Address controller = fundedController(ORDERED);
        pay(controller, 5);
        relayer.step();

        open(ChainSpec.HOST).close();

        assertThat(paid()).isEqualTo(5);
        assertCounts(controller, 1, 0, 0);
    }

    @Test
    void relayersAtOnceTakeEachStepOnce() {
        Address controller = fundedController(UNORDERED);
        relayer.setPaused(true);
        IntStream.range(0, 12).forEach(unused -> pay(controller, 1));

        List<CompletableFuture<List<String>>> racing = Stream.of(ChainSpec.HOME, ChainSpec.HOST, ChainSpec.HOME)
                .map(spec -> CompletableFuture.supplyAsync(
                        () -> {
                            try (LinkedSandbox other = open(spec)) {
                                return other.relayer().deliverAll();
                            }
                        },
                        work -> new Thread(work).start()))
                .toList();

        assertThat(racing.stream().map(CompletableFuture::join).flatMap(List::stream))
                .hasSize(24)
                .doesNotHaveDuplicates();
        assertThat(paid()).isEqualTo(12);
        assertCounts(controller, 12, 0, 0);
    }

    @Test
    void clocksMoveTogetherWhicheverIsMovedAndEvenIfOnlyOneWas() {
        linked.advanceClock(Duration.ofDays(1));
        try (LinkedSandbox other = open(ChainSpec.HOST)) {
            other.advanceClock(Duration.ofDays(2));
        }
        assertAhead(Duration.ofDays(3), home.sandbox(), host);

        home.sandbox().advanceClock(Duration.ofDays(4));
        open(ChainSpec.HOST).close();
        assertAhead(Duration.ofDays(7), home.sandbox(), host);
    }

    @Test
    void idleSandboxDoesNotMakeTheOtherChain() {
        try (LinkedSandbox idle =
                LinkedSandbox.open(ChainSpec.HOME, home.file(), folder.resolve("host.db"), home.clock())) {
            idle.broadcast(home.call(ALICE, TestChain.payment(ALICE, Person.BOB, 1))
                    .draft()
                    .sign(ALICE));
            idle.advanceClock(Duration.ofDays(1));

            assertThat(idle.relayer().waiting()).isEmpty();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void damagedHostLeavesTheHomeChainUsableAndIsNamedWhenRelaying() throws IOException {
        Path damaged = Files.writeString(folder.resolve("host.db"), "not a database at all");
        try (LinkedSandbox alone = LinkedSandbox.open(ChainSpec.HOME, home.file(), damaged, home.clock())) {
            assertThat(alone.broadcast(home.call(ALICE, TestChain.payment(ALICE, Person.BOB, 1))
                            .draft()
                            .sign(ALICE)))
                    .isEqualTo(Outcome.OK);
            assertAhead(Duration.ZERO, alone);
            alone.advanceClock(Duration.ofDays(1));
            assertAhead(Duration.ofDays(1), alone);
            assertThatThrownBy(alone.relayer()::deliverAll).hasMessageContainingAll(damaged.toString(), "damaged");
        }
    }

    @Test
    void channelToAHostThatWasReplacedIsClosed() {
        Address controller = fundedController(UNORDERED);
        pay(controller, 1);

        LinkedSandbox.open(ChainSpec.HOME, home.file(), folder.resolve("new-host.db"), home.clock())
                .close();

        assertThat(statusOf(controller)).isEqualTo("STATE_CLOSED");
        assertCounts(controller, 0, 0, 1);
    }

    @Test
    void fileOfTheOtherChainIsRefused() {
        assertThatThrownBy(() -> Sandbox.open(hostFile, ChainSpec.HOME, home.clock()))
                .hasMessageContaining("holds the chain caucus-host");
        assertThatThrownBy(() -> Sandbox.open(home.file(), ChainSpec.HOST, home.clock()))
                .hasMessageContaining("holds the chain caucus-sandbox");
    }

    @Test
    void controllerFromBeforeIbcGetsItsChannelOnAHostWithTheSameTime() throws Exception {
        Path old = folder.resolve("old.db");
        try (java.sql.Connection connection = DriverManager.getConnection("jdbc:sqlite:" + old);
                Statement statement = connection.createStatement();
                InputStream dump = getClass().getResourceAsStream("before-ibc.sql")) {
            statement.executeUpdate(new String(dump.readAllBytes(), UTF_8));
        }
        Address controller = Address.parse("caucus1wkwy0xh89ksdgj9hr347dyd2dw7zesmtrue6kfzyml4vdtz6e5wsp6sz7w");
        assertThatThrownBy(() -> Sandbox.open(old, ChainSpec.HOST, home.clock()))
                .hasMessageContaining("holds the chain caucus-sandbox");

        try (LinkedSandbox upgraded = LinkedSandbox.open(ChainSpec.HOME, old, hostFile, home.clock())) {
            ControllerQuery.ChannelState state = new Node(upgraded).smart(controller, new ControllerQuery.GetChannel());

            assertThat(state.channelStatus()).isEqualTo(ControllerQuery.Status.OPEN);
            assertThat(state.channel().order()).isEqualTo(IbcChannel.Order.UNORDERED);
            assertThat(upgraded.deployment().codeIds()).containsKeys("ica_controller_v01", "compliance_adapter");
            assertAhead(Duration.ofDays(3), upgraded, host);
        }
    }

    private LinkedSandbox open(ChainSpec spec) {
        return LinkedSandbox.open(spec, home.file(), hostFile, home.clock());
    }

    private void broadcastPayment(Address controller) {
        assertThat(linked.broadcast(
                        send(controller, "'messages':[%s]", payment(1)).draft().sign(ALICE)))
                .isEqualTo(Outcome.OK);
    }

    private void assertAhead(Duration ahead, Chain... chains) {
        Instant expected = home.clock().instant().plus(ahead);
        assertThat(chains)
                .allSatisfy(chain -> assertThat(chain.status().latest().time())
                        .isBetween(expected.minusSeconds(5), expected.plusSeconds(1)));
    }
}
