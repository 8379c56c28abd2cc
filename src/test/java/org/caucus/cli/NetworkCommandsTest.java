package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.rpc.mock.Mishap;
import org.caucus.rpc.mock.MockNode;
import org.junit.jupiter.api.Test;

class NetworkCommandsTest extends RemoteShell {
    private Path chainFile(String chainId) throws IOException {
        return Files.writeString(folder.resolve("chain.json"), """
            {"chain_id": "%s", "bech32_prefix": "caucus", "apis": {"rpc": [{"address": "%s"}]},
             "fees": {"fee_tokens": [{"denom": "ucau", "average_gas_price": 0.04}]}}""".formatted(chainId, node.uri()));
    }

    @Test
    void networkIsAddedWithEverythingGivenAndCreatesThroughItsFactory() {
        Address factory = chain.deployment().factory();
        Uint64 vote = chain.deployment().codeIds().get("vote");
        run(
                        "network add remote --rpc %s --prefix caucus --gas-price 0.025ucau --factory %s --code %s",
                        node.uri(), factory, "vote=" + vote)
                .done();
        fundedKey("chair");

        JsonNode shown = remote("network show --json").json();
        JsonNode account = remote("account create Treasury --member chair:1 --threshold 1 --from chair --yes --json")
                .json();

        assertThat(Stream.of("/chain_id", "/prefix", "/denom", "/factory", "/code_ids/vote")
                        .map(field -> shown.at(field).asText()))
                .containsExactly("caucus-sandbox", "caucus", "ucau", factory.toString(), vote.toString());
        assertThat(remote("account created chair --json").json().findValuesAsText("wallet_addr"))
                .containsExactly(account.path("wallet_addr").asText());
    }

    @Test
    void nftModuleIsFoundOnANodeThatListsNoModules() {
        run("network add remote --rpc %s", node.uri()).done();

        assertThat(remote("network show --json").json().path("modules")).hasToString("[\"notary\",\"onft\"]");
        assertThat(run("network show --json").json().path("modules")).hasToString("[\"notary\",\"onft\"]");
    }

    @Test
    void networkIsListedWithoutContactAndChangedAndRemoved() {
        run("network add remote --rpc %s", node.uri()).done();
        int calls = node.calls().size();
        assertThat(run("network list --json").json().findValuesAsText("name"))
                .containsExactly("sandbox", "sandbox-host", "remote");
        run("key list").done();
        assertThat(run("network add Remote --rpc %s", node.uri()).refused()).contains("already");
        assertThat(node.calls()).hasSize(calls);

        JsonNode changed = run("network set remote --gas-margin 2 --json").json();
        assertThat(changed.path("gas_margin").asText()).isEqualTo("2");
        assertThat(changed.path("gas_price").asText()).isEqualTo("0.025ucau");

        run("network remove remote").done();
        assertThat(remote("network show").refused()).contains("There is no network named remote");
    }

    @Test
    void nothingIsSavedThatTheNodeContradicts() {
        Map.of(
                        "--prefix juno",
                        "start with caucus, not juno",
                        "--chain-id juno-1",
                        "serves the chain caucus-sandbox, not juno-1",
                        "--code vote=999",
                        "no code 999",
                        "--factory " + RECIPIENT,
                        "no Super Account Factory")
                .forEach((option, complaint) -> assertThat(run("network add remote --rpc %s " + option, node.uri())
                                .refused())
                        .contains(complaint));

        assertThat(caucus.networks().all()).isEmpty();
    }

    @Test
    void registryFilesFillInANetworkButCannotMoveItToAnotherChain() throws IOException {
        Path assets = Files.writeString(folder.resolve("assetlist.json"), """
            {"assets": [{"base": "ugov", "display": "gov", "symbol": "GOV", "denom_units": [{"denom": "gov", "exponent": 6}]}]}""");

        JsonNode added = run(
                        "network add remote --chain-json %s --assetlist %s --json", chainFile("caucus-sandbox"), assets)
                .json();
        assertThat(added.path("gas_price").asText()).isEqualTo("0.04ucau");
        assertThat(added.findValuesAsText("symbol")).containsExactly("CAU", "GOV");

        node.on("status", call -> call.forwardWith("/result/node_info", "network", "other-1"));
        assertThat(run("network set remote --chain-json %s", chainFile("other-1"))
                        .refused())
                .contains("chain id cannot be changed");
    }

    @Test
    void apiKeyIsInNoOutput() {
        String key = "k3y0123456789abcdef";
        List<Run> runs = new ArrayList<>();
        runs.add(run("network add remote --rpc %s --json", node.uri() + "/" + key));
        runs.add(run("network list"));
        runs.add(remote("network show"));
        node.on("status", MockNode.suffer(Mishap.http(403, "<html>No access to /" + key + "</html>")));
        runs.add(remote("network show --json"));
        runs.add(remote("balance %s", RECIPIENT));
        runs.add(run("network add other --rpc %s", node.uri() + "/" + key + " x"));
        runs.add(run("network remove remote --json"));

        assertThat(runs).map(Run::status).containsExactly(0, 0, 0, 0, 1, 1, 0);
        assertThat(runs).allSatisfy(run -> assertThat(run.out() + run.err()).doesNotContain(key));
    }

    @Test
    void removingANetworkWithATransactionUnderWayAsksFirstAndLosesNothing() {
        addNetwork(node);
        send(payment(fundedKey("chair")));

        Run unasked = run("network remove remote");
        assertThat(unasked.refused()).contains("Nothing was done");
        assertThat(unasked.out()).contains("under way");

        run("network remove remote --yes").done();
        run("network add remote --rpc %s", node.uri()).done();
        assertThat(remote("tx list --json").json().findValuesAsText("state")).containsExactly("confirmed");
    }
}
