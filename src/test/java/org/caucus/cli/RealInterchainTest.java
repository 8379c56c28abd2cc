package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.realnode.Build;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.TwoChains;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Between two wasmd chains, with the real controller and Hermes. */
@Tag("interchain")
class RealInterchainTest extends Shell {

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Address supplier = RealChain.newAddress();
    private String ica = "";
    private String payment = "";

    @Test
    void stockAccountPaysOnItsHostAndSeesASuccessAFailureATimeoutAndAReopening()
            throws IOException, InterruptedException {
        try (TwoChains chains = TwoChains.start()) {
            createAccount(chains);
            addsAnInterchainAccount(chains);
            paysAndAsks(chains);
            failsWithTheHostsReason(chains);
            timesOutAndReopens(chains);
            transfersOnceInTimeAndOnceTooLate(chains);
            asksForAnUnorderedChannelByDefault(chains);
        }
    }

    private void addsAnInterchainAccount(TwoChains chains) throws InterruptedException {
        home(
                        "ica add Treasury --connection %s --ordering ordered --from chair",
                        chains.connection().onHome())
                .done();
        ica = await(shown -> shown.path("channel_status").asText().equals("STATE_OPEN"))
                .path("address")
                .asText();
        chains.host().give(ica, 1_000);
        payment = "--ica --send " + supplier + " %d" + chains.host().denom();
    }

    private void paysAndAsks(TwoChains chains) throws InterruptedException {
        enact(payment.formatted(400) + " --action host-query query=balances");
        JsonNode success = awaitPacket(0, "succeeded");
        assertThat(chains.host().balance(supplier)).isEqualTo(400);
        assertThat(success.at("/answers/0/name").asText()).isEqualTo("The balances of " + ica);
        assertThat(success.at("/answers/0/value").asText()).containsAnyOf("600uhost", "0.0006 HOST");
        assertThat(home("ica show Treasury").json().at("/balances/0/amount").asText())
                .isEqualTo("600");
    }

    private void failsWithTheHostsReason(TwoChains chains) throws InterruptedException {
        assertThat(home("propose Treasury --title Much " + payment.formatted(700) + " --from chair --dry-run")
                        .json()
                        .at("/effects/outcome")
                        .asText())
                .isEqualTo("fails");
        int failed = enact(payment.formatted(700));
        assertThat(awaitPacket(1, "failed").path("original").asText())
                .contains("600" + chains.host().denom(), "insufficient funds");
        assertThat(home("proposal show Treasury %s", failed)
                        .json()
                        .at("/delivery/explanation")
                        .asText())
                .contains("not enough funds");
    }

    private void timesOutAndReopens(TwoChains chains) throws InterruptedException {
        chains.pauseRelayer();
        enact(payment.formatted(1) + " --packet-timeout 5s");
        await(shown -> shown.at("/packets/2/explanation").asText().startsWith("Its time is up"));
        chains.resumeRelayer();
        awaitPacket(2, "timed_out");
        assertThat(home("ica show Treasury").json().path("channel_status").asText())
                .isEqualTo("STATE_CLOSED");
        assertThat(chains.host().balance(supplier)).isEqualTo(400);

        pass(home("ica reopen Treasury --ordering unordered --from chair").json());
        assertThat(await(shown -> shown.path("channel_status").asText().equals("STATE_OPEN"))
                        .path("address")
                        .asText())
                .isEqualTo(ica);
    }

    private void transfersOnceInTimeAndOnceTooLate(TwoChains chains) throws IOException, InterruptedException {
        int funding = enact("--action ibc-transfer channel=%s recipient=%s amount=5%s"
                .formatted(chains.transferChannel().onHome(), ica, chains.home().denom()));
        await(shown -> home("proposal show Treasury %s", funding)
                .json()
                .at("/delivery/state")
                .asText()
                .equals("succeeded"));
        assertThat(home("ica show Treasury").json().path("balances")).hasSize(2);

        chains.pauseRelayer();
        Instant limit = Instant.now().plusSeconds(25);
        Path late = file(
                "late.json",
                """
                    [{"ibc": {"transfer": {"channel_id": "%s", "to_address": "%s", "amount": {"denom": "%s", "amount": "7"},
                      "timeout": {"block": null, "timestamp": "%d000000000"}}}}]
                    """.formatted(
                        chains.transferChannel().onHome(), ica, chains.home().denom(), limit.getEpochSecond()),
                UTF_8);
        int refunded = enact("--file " + late);
        await(shown -> Instant.now().isAfter(limit.plusSeconds(2)));
        chains.resumeRelayer();
        await(shown -> home("proposal show Treasury %s", refunded)
                .json()
                .at("/delivery/state")
                .asText()
                .equals("timed_out"));
        assertThat(home("history Treasury").json().path("complete").asBoolean()).isTrue();
    }

    private void asksForAnUnorderedChannelByDefault(TwoChains chains) throws IOException {
        JsonNode second = home(
                        "ica add Treasury --connection %s --from chair",
                        chains.connection().onHome())
                .json();
        assertThat(chains.home()
                        .query(
                                "wasm",
                                "contract-state",
                                "raw",
                                second.path("controller").asText(),
                                "--ascii",
                                "channel_open_init_options")
                        .path("data")
                        .binaryValue())
                .asString(UTF_8)
                .contains("ORDER_UNORDERED", chains.connection().onHost());
    }

    private void createAccount(TwoChains chains) {
        RealChain home = chains.home();
        caucus("network add there --rpc %s --yes", chains.host().rpc()).done();
        caucus(
                        "network add here --rpc %s --code %s --code %s --code %s --code %s --yes",
                        home.rpc(),
                        "wallet=" + home.code(Build.WHITELIST),
                        "membership=" + home.code(Build.GROUP),
                        "vote=" + home.code(Build.FLEX),
                        "ica_controller=" + chains.controllerCode())
                .done();
        for (String name : List.of("chair", "treasurer")) {
            home.coverFeesOf(
                    pipe(Bytes.hex(Bytes.sha256(Bytes.utf8(name))), "key import %s --network here --yes --json", name)
                            .json()
                            .path("address")
                            .asText());
        }
        home.give(
                home("account create Treasury --member chair --member treasurer --threshold 2 --from chair")
                        .json()
                        .path("wallet_addr")
                        .asText(),
                100);
    }

    private int enact(String options) {
        return pass(home("propose Treasury --title Abroad " + options + " --from chair")
                .json());
    }

    private int pass(JsonNode proposed) {
        int id = proposed.path("proposal_id").asInt();
        home("vote Treasury %s yes --from treasurer", id).done();
        home("execute Treasury %s --from chair", id).done();
        return id;
    }

    private JsonNode awaitPacket(int index, String state) throws InterruptedException {
        return await(shown ->
                        shown.path("packets").path(index).path("state").asText().equals(state))
                .path("packets")
                .path(index);
    }

    private JsonNode await(Predicate<JsonNode> condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        JsonNode shown = home("ica show Treasury").json();
        while (!condition.test(shown)) {
            assertThat(Instant.now()).as("The end of the wait, with %s", shown).isBefore(deadline);
            Thread.sleep(500);
            shown = home("ica show Treasury").json();
        }
        return shown;
    }

    private Run home(String line, Object... values) {
        return caucus(line + " --network here --yes --json", values);
    }
}
