package org.caucus.wallet.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.KeyStyle;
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

    @Test
    void cosmosStyleAddressIsNotConvertedForANetworkWithEthereumStyleKeys() {
        Network evm = Network.ofFile("swisstronik_1291-1", "swtr", List.of(), Map.of())
                .withKeys(KeyStyle.ETHERMINT);

        assertThatThrownBy(() -> evm.addressToWatch(KnownKeys.ADDRESS)).hasMessageContaining("Give its 0x address");
        assertThat(evm.addressToWatch("\u00a00x971CD375a8799ca7F2366104e117C5497243C478\n"))
                .hasToString("swtr1juwdxadg0xw20u3kvyzwz979f9ey83rcqvgn6m");
    }
}
