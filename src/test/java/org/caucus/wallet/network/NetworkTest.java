package org.caucus.wallet.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.Test;

class NetworkTest {

    /** The address of BIP-39's first test vector, as CosmJS writes it. */
    private static final Address ON_THE_HUB = Address.parse("cosmos19rl4cm2hmr8afy4kldpxz3fka4jguq0auqdal4");

    private final Network hub = Network.ofFile("cosmoshub-4", "cosmos", List.of(), Map.of());

    @Test
    void addressThatAnOfflineCaucusShowsIsWatchedUnderTheNetworksPrefix() {
        assertThat(hub.addressToWatch(KnownKeys.ADDRESS)).isEqualTo(ON_THE_HUB);
    }

    @Test
    void neitherAnotherChainsKeyNorASandboxContractIsConverted() {
        String juno = Address.of("juno", ON_THE_HUB.bytes()).toString();
        String contract = DerivedAddresses.contract("caucus", 1, 1).toString();

        assertThatThrownBy(() -> hub.addressToWatch(juno)).hasMessageContaining("another chain");
        assertThatThrownBy(() -> hub.addressToWatch(contract)).hasMessageContaining("another chain");
    }
}
