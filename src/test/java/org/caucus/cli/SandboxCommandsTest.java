package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KnownKeys.ADDRESS;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SandboxCommandsTest extends Shell {
    @Test
    void demoPaysTheRecipientAndLeavesTheHomeAlone() {
        Run run = caucus("demo --json");

        assertThat(run.json().path("recipient_balances"))
                .isEqualTo(Run.parse("[{\"denom\": \"ucau\", \"amount\": \"120000000\"}]"));
        assertThat(run.err()).containsSubsequence("2-of-3", "Proposal 1 is open", "has passed", "has been executed");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void commandsThatTheSampleSuggestsWork() {
        environment.remove("CAUCUS_PASSWORD");
        List<String> suggested = caucus("sample")
                .done()
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("caucus "))
                .toList();

        suggested.forEach(line -> caucus(line.substring("caucus ".length()).replaceAll("'(.*)'", "[$1]") + " --yes")
                .done());

        assertThat(caucus("balance [Sample DAO]").done().strip()).isEqualTo("750 CAU");
    }

    @Test
    void networkShowsTheSandboxOfTheDesign() {
        JsonNode network = caucus("network show --json").json();

        assertThat(network.path("chain_id").asText()).isEqualTo("caucus-sandbox");
        assertThat(network.path("prefix").asText()).isEqualTo("caucus");
        assertThat(network.path("denom").asText()).isEqualTo("ucau");
        assertThat(network.path("factory").asText()).startsWith("caucus1");
        assertThat(network.path("code_ids").fieldNames())
                .toIterable()
                .contains("wallet", "membership", "vote", "factory", "ica_controller");
        assertThat(caucus("network show").done()).contains("play money");
    }

    @Test
    void faucetGivesAThousandTokens() {
        assertThat(caucus("balance %s --json", ADDRESS).json()).isEqualTo(Run.parse("[]"));

        assertThat(caucus("faucet %s --json", ADDRESS).json().path("amount").textValue())
                .isEqualTo("1000000000");

        assertThat(caucus("balance %s --json", ADDRESS).json())
                .isEqualTo(Run.parse("[{\"denom\": \"ucau\", \"amount\": \"1000000000\"}]"));
    }

    @Test
    void clockMovesForGood() {
        JsonNode moved = caucus("clock advance 7d --json").json();

        assertThat(moved.path("time").asText()).startsWith("2027-01-11T09:00");
        assertThat(caucus("clock show --json").json()).isEqualTo(moved);
    }

    @Test
    void sendTakesBothFormsOfAnAmount() {
        fundedKey("chair");

        for (String amount : List.of("1500000ucau", "1.5CAU")) {
            Run run = caucus("send %s %s --from chair --yes --json", ADDRESS, amount);
            assertThat(run.json().path("tx_hash").asText()).matches("[0-9A-F]{64}");
            assertThat(run.err()).contains("Send 1.5 CAU to " + ADDRESS);
        }
        assertThat(caucus("balance %s", ADDRESS).done().strip()).isEqualTo("3 CAU");
    }

    @Test
    void nothingIsSignedWithoutAYesAfterTheReview() {
        fundedKey("chair");
        assertThat(caucus("send %s 1CAU --from chair", ADDRESS).refused()).contains("Add --yes");

        userTypes("");
        assertThat(caucus("send %s 1CAU --from chair", ADDRESS).refused()).contains("Nothing was done");

        userAnswers((prompt, screen) -> Optional.of(screen.contains("Send 1 CAU to " + ADDRESS) ? "y" : "n"));
        caucus("send %s 1CAU --from chair", ADDRESS).done();
        assertThat(caucus("balance %s", ADDRESS).done().strip()).isEqualTo("1 CAU");
    }

    @Test
    void reviewThatGoesIntoAFileIsAlsoShownBeforeTheQuestion() {
        fundedKey("chair");
        userTypes("n");

        assertThat(caucus("send %s 1CAU --from chair", ADDRESS).refused())
                .containsSubsequence("Send 1 CAU to " + ADDRESS, "Sign and send?");
    }

    @Test
    void settingsAreKept() {
        caucus("settings --theme dark --lock-after 15m").done();
        JsonNode settings = caucus("settings --json").json();

        assertThat(settings.path("theme").asText()).isEqualTo("dark");
        assertThat(settings.path("lock_after_minutes").asInt()).isEqualTo(15);
    }
}
