package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IcaCommandsTest extends Shell {

    private static final Address SUPPLIER = Address.of("host", Bytes.fromHex("42".repeat(20)));

    @BeforeEach
    void createAccount() {
        fundedKey("chair");
        fundedKey("treasurer");
        caucus("account create Treasury --member chair --member treasurer --threshold 2 --from chair --yes")
                .done();
    }

    @Test
    void packetsSucceedFailAndTimeOut() {
        JsonNode opened = show("");
        assertThat(opened.path("channel_status").asText()).isEqualTo("STATE_OPEN");
        caucus("faucet %s --network sandbox-host", opened.path("address").asText())
                .done();

        assertThat(enact("--ica --send " + SUPPLIER + " 5HOST")
                        .at("/delivery/state")
                        .asText())
                .isEqualTo("succeeded");
        assertThat(caucus("propose Treasury --title Much --ica --send %s 2000HOST --from chair --dry-run", SUPPLIER)
                        .done())
                .contains("WARNING: It would be executed here, and fail on the host");
        enact("--ica --send " + SUPPLIER + " 2000HOST");
        caucus("relay --pause").done();
        enact("--ica --packet-timeout 1h --send " + SUPPLIER + " 1HOST");
        assertThat(show("").at("/packets/2/state").asText()).isEqualTo("pending");
        caucus("clock advance 61m").done();
        caucus("relay").done();

        assertThat(show("").path("packets"))
                .extracting(packet -> packet.path("sequence").asInt() + " "
                        + packet.path("state").asText())
                .containsExactly("1 succeeded", "2 failed", "3 timed_out");
        assertThat(show("").at("/balances/0/amount").asText()).isEqualTo("995000000");
        assertThat(caucus("proposal list Treasury").done())
                .contains("executed here, failed on the host", "executed here, timed out");
        assertThat(caucus("ica show Treasury").done()).contains("only 995 HOST", "Never received");
        assertThat(caucus("history Treasury").done()).contains("failed on the host");
    }

    @Test
    void addedOrderedChannelIsClosedByATimeoutAndReopened() {
        JsonNode added = caucus(
                        "ica add Treasury --connection connection-0 --ordering ordered --from chair --yes --json")
                .json();
        String which = " --host " + added.path("controller").asText();
        assertThat(caucus("ica show Treasury").refused()).contains("Say which");
        assertThat(caucus("ica list Treasury --json").json()).hasSize(2);

        caucus("relay --pause").done();
        enact("--ica" + which + " --action host-query query=balances");
        caucus("clock advance 11m").done();
        caucus("relay --resume").done();
        assertThat(show(which).path("channel_status").asText()).isEqualTo("STATE_CLOSED");
        assertThat(caucus(
                                "propose Treasury --title Again --ica" + which + " --send %s 1HOST --from chair --yes",
                                SUPPLIER)
                        .refused())
                .contains("is closed");

        pass(caucus("ica reopen Treasury" + which + " --from chair --yes --json")
                .json());
        assertThat(show(which).path("channel_status").asText()).isEqualTo("STATE_OPEN");
        assertThat(show(which).path("address")).isEqualTo(added.path("address"));
    }

    @Test
    void fileAndDraftKeepTheirDestination() throws IOException {
        String ica = show("").path("address").asText();
        String typed =
                "{'@type':'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s','amount':[{'denom':'uhost','amount':'3'}]}";
        Path file = file("send.json", typed.formatted(ica, SUPPLIER).replace('\'', '"'), UTF_8);
        caucus("propose Treasury --title Later --ica --file %s --save-draft", file)
                .done();

        assertThat(caucus("propose Treasury --draft Later --from chair --dry-run")
                        .done())
                .contains("On caucus-host", "Send 0.000003 HOST");
        assertThat(caucus("propose Treasury --title Here --packet-memo x --send chair 1CAU --from chair --yes")
                        .refused())
                .contains("go with --ica");
        assertThat(caucus("ica add Treasury --connection connection-9 --from chair --yes")
                        .refused())
                .contains("no open connection connection-9");
    }

    private JsonNode enact(String options) {
        return pass(caucus("propose Treasury --title Abroad " + options + " --from chair --yes --json")
                .json());
    }

    private JsonNode pass(JsonNode proposed) {
        caucus("vote Treasury %s yes --from treasurer --yes", proposed.path("proposal_id"))
                .done();
        return caucus("execute Treasury %s --from chair --yes --json", proposed.path("proposal_id"))
                .json();
    }

    private JsonNode show(String which) {
        return caucus("ica show Treasury --json" + which).json();
    }
}
