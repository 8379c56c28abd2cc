package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.rpc.mock.Wire;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteCommandsTest extends RemoteShell {
    private Identity chair;

    @BeforeEach
    void connect() {
        addNetwork(node);
        chair = fundedKey("chair");
    }

    private Run pay(String options) {
        return remote("send %s 5CAU --from chair --yes --json" + options, RECIPIENT);
    }

    @Test
    void gasOptionsSetTheFee() {
        node.on("Simulate", call -> call.value(Wire.message(1, Wire.number(2, 100_000))));

        assertThat(pay(" --gas-margin 2").json().at("/fee/amount").asText()).isEqualTo("5000");
        assertThat(pay(" --gas 300000").json().at("/fee/amount").asText()).isEqualTo("7500");
        assertThat(pay(" --gas 300000 --gas-margin 2").refused()).contains("not both");
        assertThat(pay(" --gas-margin 0.9").refused()).contains("from 1 to 10");
        assertThat(pay(" --gas 0").refused()).contains("above zero");
        assertThat(balanceOf(chair.address())).isEqualTo(1_000_000_000 - 10_000_000 - 12_500);
    }

    @Test
    void nodeWithoutSimulationNeedsTheGasOption() {
        node.on("Simulate", call -> call.refusal(6, "unknown query path: unknown request"));

        assertThat(pay("").refused()).contains("the effects are unknown", "Give a gas limit with --gas");
        pay(" --gas 200000").done();

        assertPaidOnceAndSignedOnce();
    }

    @Test
    void lackOfFundsIsASentenceWithTheNodesWordsBelow() {
        node.on(
                "Simulate",
                call -> call.refusal(
                        6, "spendable balance 1500000ucau is smaller than 5000000ucau: insufficient funds"));

        assertThat(pay("").refused().lines())
                .containsExactly(
                        "Error: There are not enough funds: this takes 5 CAU, and the payer has only 1.5 CAU to spend.",
                        "Details: spendable balance 1500000ucau is smaller than 5000000ucau: insufficient funds");
    }

    @Test
    void txListFollowsAPaymentThatWasLeftWaiting() {
        swallowTransactions();
        disableIndex();
        assertThat(pay("").refused()).contains("Submitted as", "Do not make it again");
        assertThat(pay("").refused()).contains("Wait until it has ended");

        node.on("Account", call -> call.refusal(1, "internal"));
        assertThat(remote("tx list").done()).startsWith("submitted");
        node.goAway();
        Run offline = remote("tx list --json");
        assertThat(offline.err()).startsWith("OFFLINE:");
        assertThat(offline.json().at("/0/state").asText()).isEqualTo("submitted");
        assertThat(offline.json().at("/0/fee_spent").isNull()).isTrue();

        node.recover();
        deliver();
        JsonNode listed = remote("tx list --json").json().get(0);
        assertThat(listed.path("height").asLong()).isEqualTo(height());
        assertThat(listed.path("tx_hash").asText())
                .isEqualTo(Bytes.upperHex(
                        Bytes.sha256(Bytes.fromBase64(node.transactions().get(0)))));
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void accountWhoseCreationWasCutShortIsFoundByName() {
        send(creation(chair));

        Run shown = remote("account show Treasury --json");

        assertThat(shown.json().path("members")).hasSize(2);
        assertThat(shown.err()).contains("\"Create Treasury\" has ended. It succeeded");
    }

    @Test
    void whatWasReadIsShownOfflineAndMarkedButBalancesAndReviewsAreNot() {
        propose(submit(creation(chair)), chair, 1);
        List<String> lines = List.of(
                "account show Treasury --json", "proposal list Treasury --json", "proposal show Treasury 1 --json");
        lines.forEach(
                line -> assertThat(remote(line).json().findValue("cached")).isNull());
        remote("balance chair").done();
        clock.advance(Duration.ofDays(2));
        node.goAway();

        for (String line : lines) {
            Run offline = remote(line);
            assertThat(offline.err()).startsWith("OFFLINE:").contains("2 days ago");
            assertThat(offline.json().findPath("cached").path("height").asLong())
                    .isEqualTo(height());
            assertThat(offline.json().findPath("cached").path("read_at").asText())
                    .isEqualTo("2027-01-04T09:00:00Z");
        }
        assertThat(remote("balance chair").refused()).contains("HTTP 502");
        assertThat(remote("propose Treasury --title T --send chair 1CAU --from chair --dry-run")
                        .refused())
                .contains("HTTP 502");
    }
}
