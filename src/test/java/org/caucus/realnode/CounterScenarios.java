package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import org.caucus.cosmos.Address;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Our own Sylvia contract, which must do in the sandbox what it does on wasmd, to the word. */
abstract class CounterScenarios extends Scenario {

    private WalletDeployer contracts;
    private Address counter;

    @BeforeEach
    void deploy() {
        contracts = new WalletDeployer(session, chair);
        counter = contracts.instantiate(Build.COUNTER, "{'count': 5}");
    }

    @Test
    void ownMessagesAnInterfacesAndAMigrationAllRun() {
        assertThat(WalletDeployer.first(contracts.execute(counter, "{'add': {'amount': 2}}"), "count"))
                .isEqualTo("7");
        contracts.migrate(counter, Build.COUNTER, "{'factor': 3}");
        assertThat(contracts.ask(counter, "{'count': {}}")).isEqualTo("{'count':21}");
        contracts.execute(counter, "{'reset': {}}");
        assertThat(contracts.ask(counter, "{'count': {}}")).isEqualTo("{'count':0}");
    }

    @Test
    void replyGetsItsPayloadAndOfAPanicOnlyTheCode() {
        assertThat(outcomeOfAdding(1)).isEqualTo("added");
        assertThat(outcomeOfAdding(4_294_967_295L)).isEqualTo("codespace: wasm, code: 29");
        assertThat(contracts.ask(counter, "{'count': {}}")).isEqualTo("{'count':6}");
    }

    @Test
    void panicAndUnknownMessageAreRefusedWithTheirCauses() {
        assertRefused(() -> contracts.execute(counter, "{'add': {'amount': 4294967295}}"))
                .hasMessageContainingAll(
                        "Error calling the VM", "Aborted: panicked at", "attempt to add with overflow");
        assertRefused(() -> contracts.execute(counter, "{'set': {'count': 1}}"))
                .hasMessageContaining("Unsupported message received");
    }

    private String outcomeOfAdding(long amount) {
        return WalletDeployer.first(
                contracts.execute(counter, "{'try_add': {'amount': %d}}".formatted(amount)), "outcome");
    }
}
