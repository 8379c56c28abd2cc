package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The two chains and their relayer work without Caucus. If these tests fail, the fault is not the wallet's. */
@Tag("interchain")
class TwoChainsTest {
    /** What {@code printf transfer/channel-7/ustake | sha256sum} gives. */
    private static final String VOUCHER = "ibc/A5E7441A1AFBAD43F57E2D3273EDE7EB393686F452F9A740F45298DCAC284D22";

    private static TwoChains chains;

    @BeforeAll
    static void startChains() throws IOException {
        chains = TwoChains.start();
    }

    @AfterAll
    static void stopChains() throws IOException {
        chains.close();
    }

    @Test
    void transferArrivesAsVouchers() {
        Address recipient = RealChain.newAddress();

        transfer(recipient, 700);

        assertThat(awaitVouchers(recipient)).isEqualTo(700);
    }

    @Test
    void transferWaitsWhileTheRelayerIsPaused() {
        Address recipient = RealChain.newAddress();
        chains.pauseRelayer();

        transfer(recipient, 900);
        chains.host().awaitBlocks(10);
        long meanwhile = chains.host().balance(recipient, VOUCHER);
        chains.resumeRelayer();

        assertThat(meanwhile).isZero();
        assertThat(awaitVouchers(recipient)).isEqualTo(900);
    }

    @Test
    void controllerOpensAnAccountOnTheHost() {
        Address controller = chains.home()
                .instantiate(
                        Build.CONTROLLER,
                        "{'channel_open_init_options': {'connection_id': '%s', 'counterparty_connection_id': '%s'}}"
                                .formatted(
                                        chains.connection().onHome(),
                                        chains.connection().onHost()));

        JsonNode address = Eventually.get(
                "the handshake",
                () -> Optional.of(chains.home()
                                .smart(controller, "{'get_contract_state': {}}")
                                .at("/ica_info/ica_address"))
                        .filter(JsonNode::isTextual));

        assertThat(chains.host().query("auth", "account", address.asText()).findValuesAsText("account_owner"))
                .containsExactly("wasm." + controller);
    }

    private static void transfer(Address recipient, long ustake) {
        chains.home()
                .transact(
                        "ibc-transfer",
                        "transfer",
                        "transfer",
                        chains.transferChannel().onHome(),
                        recipient,
                        ustake + RealChain.DENOM);
    }

    /** Waits for the acknowledgement too, so that no test leaves a packet under way. */
    private static long awaitVouchers(Address recipient) {
        String channel = chains.transferChannel().onHome();
        Eventually.get(
                "the acknowledgement",
                () -> Optional.of(chains.home().query("ibc", "channel", "packet-commitments", "transfer", channel))
                        .filter(answer -> answer.required("commitments").isEmpty()));
        return chains.host().balance(recipient, VOUCHER);
    }
}
