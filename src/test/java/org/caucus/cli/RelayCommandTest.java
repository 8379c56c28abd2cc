package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.caucus.cosmos.Address;
import org.caucus.engine.TestChain;
import org.caucus.protocol.Literals;
import org.junit.jupiter.api.Test;

class RelayCommandTest extends Shell {

    @Test
    void pausedRelayerKeepsAHandshakeWaitingUntilItIsSteppedOrResumed() {
        String alice = fundedKey("alice");
        assertThat(caucus("relay --pause").done()).contains("Nothing waits. The relayer is paused.");
        caucus("account create Treasury --member %s --threshold 1 --from alice --yes", alice + ":1")
                .done();

        assertThat(caucus("relay --list --json").json())
                .isEqualTo(Literals.tree(
                        "{'paused':true,'done':[],'waiting':['Offer channel-1 of caucus-sandbox to caucus-host.']}"));
        assertThat(caucus("relay --step --network sandbox-host").done())
                .contains("Done: Offer channel-1", "Waiting: Open channel-1 on caucus-sandbox", "is paused");
        JsonNode resumed = caucus("relay --resume --json").json();
        assertThat(resumed.get("done")).hasSize(2);
        assertThat(resumed.get("paused").asBoolean()).isFalse();
        assertThat(caucus("relay").done()).contains("Nothing waits. The relayer runs by itself.");
        assertThat(caucus("relay --pause --resume").misused()).contains("mutually exclusive");
    }

    @Test
    void hostIsANetworkWithItsOwnAddressesMoneyAndTheSameClock() {
        fundedKey("alice");
        String alice = caucus("key list --network sandbox-host --json")
                .json()
                .findValuesAsText("address")
                .get(0);
        caucus("faucet %s --network sandbox-host", alice).done();
        caucus(
                        "send %s 1.5HOST --from alice --yes --network sandbox-host",
                        Address.of("host", TestChain.nobody(1).bytes()))
                .done();
        caucus("clock advance 2d").done();

        assertThat(caucus("balance %s --network SANDBOX-HOST", alice).done()).contains("998.4", "HOST");
        assertThat(caucus("clock show --network sandbox-host --json")
                        .json()
                        .get("time")
                        .asText())
                .startsWith("2027-01-06T09:00");
        JsonNode network = caucus("network show sandbox-host --json").json();
        assertThat(network.get("play_money").asBoolean()).isTrue();
        assertThat(network.get("tokens").findValuesAsText("symbol")).containsExactly("HOST", "CAU");
        assertThat(caucus("network remove sandbox-host").refused()).contains("built in");
    }

    @Test
    void eachChainHasItsOwnAllowList() {
        assertThat(caucus("allow-list set /cosmos.bank.v1beta1.MsgSend --network sandbox-host")
                        .done())
                .contains("on caucus-host may run /cosmos.bank.v1beta1.MsgSend");
        assertThat(caucus("allow-list set send --network sandbox-host").refused())
                .contains("Entry 1 is not a type URL");

        assertThat(caucus("allow-list show --network sandbox-host --json").json())
                .isEqualTo(
                        Literals.tree("{'chain_id':'caucus-host','allow_messages':['/cosmos.bank.v1beta1.MsgSend']}"));
        assertThat(caucus("allow-list show").done()).contains("on caucus-sandbox may run every message");
    }
}
