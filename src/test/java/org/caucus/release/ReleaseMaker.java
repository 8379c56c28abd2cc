package org.caucus.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cli.Shell;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.realnode.Build;
import org.caucus.realnode.RealChain;
import org.caucus.testing.SchemaFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * Makes a release's fixtures by that release's own commands: {@code mvn test -Dtest=ReleaseMaker -Dfixtures=VERSION}. Only a
 * real node can give the trust file, the pin and the proof.
 */
@EnabledIfSystemProperty(named = "fixtures", matches = ".+")
class ReleaseMaker extends Shell {

    /** None of them may ask the real node, which is gone when they are asked again. */
    private static final List<String> QUESTIONS = List.of(
            "key list",
            "settings",
            "network list",
            "abstractaccount show board",
            "account list",
            "account show Treasury",
            "balance Supplier",
            "contact list",
            "contract schema 1",
            "draft list Treasury",
            "history Treasury",
            "ica list Treasury",
            "policy show Treasury",
            "proposal list Treasury",
            "proposal show Treasury 1",
            "proposal show Treasury 3",
            "request list",
            "tx list",
            "inspect FILES/proposal.json",
            "inspect FILES/draft.json --account Treasury",
            "inspect FILES/request.json",
            "inspect FILES/signed.json",
            "inspect FILES/partly-signed.json",
            "inspect FILES/proven-request.json",
            "inspect FILES/trust.json",
            // After the proof, whose check moves the pin forward.
            "network pins");

    private Release scratch;

    @Test
    void makesTheFixtures() throws IOException {
        Path target = Release.ROOT.resolve(System.getProperty("fixtures"));
        assertThat(target).as("A release's fixtures are never made again").doesNotExist();
        scratch = new Release(folder);
        Files.createDirectory(scratch.files());
        environment.put("CAUCUS_PASSWORD", Release.PASSWORD);
        clock.set(Instant.now());

        governInTheSandbox();
        keepBooks();
        governOnARealChain();
        exchangeFiles();

        Map<String, JsonNode> answers = new LinkedHashMap<>();
        QUESTIONS.forEach(question -> answers.put(question, withoutPaths(run(question))));
        Files.writeString(scratch.answers(), Json.pretty(new Release.Testimony(clock.instant(), answers)) + "\n");
        scratch.copyTo(target);
    }

    /** Proposal 1 is executed, 2 has acted on the other chain, and 3 is open. */
    private void governInTheSandbox() {
        Stream.of("chair", "treasurer", "secretary").forEach(this::fundedKey);
        run("key add newcomer");
        run("key watch auditor " + stranger("auditor"));
        run("contact add Supplier " + stranger("supplier"));
        run("account create Treasury --member chair --member treasurer --member secretary --threshold 2 --from chair");
        run("faucet Treasury");
        enact("--title [Café, 日本 and \"quotes\"] --send Supplier 120CAU");
        String abroad = run("ica show Treasury").path("address").asText();
        run("faucet " + abroad + " --network sandbox-host");
        enact("--title Abroad --ica --send "
                + Address.of("host", stranger("supplier").bytes()) + " 5HOST");
        run("propose Treasury --title Rent --send Supplier 30CAU --from chair");
        run("proposal list Treasury --recent");
    }

    private void keepBooks() {
        run("settings --theme dark --lock-after 15m");
        run("ica add Treasury --connection connection-0 --ordering ordered --from chair");
        run("abstractaccount create board --key chair --key treasurer --threshold 2 --amount 5CAU --from chair");
        run("contract schema 1 " + SchemaFiles.TOKEN);
        run("propose Treasury --title Later --send Supplier 1CAU --save-draft");
        run("policy set Treasury --type kyc");
    }

    private void governOnARealChain() throws IOException {
        try (RealChain chain = new RealChain()) {
            run("network add real --rpc %s --code wallet=%s --code membership=%s --code vote=%s"
                    .formatted(
                            chain.rpc(), chain.code(Build.WHITELIST), chain.code(Build.GROUP), chain.code(Build.FLEX)));
            for (String key : List.of("chair", "treasurer")) {
                chain.give(
                        run("key show " + key + " --network real")
                                .path("address")
                                .asText(),
                        5_000_000);
            }
            clock.set(Instant.now());
            Stream.of(
                            "account create Reserve --member chair --member treasurer --threshold 2 --from chair",
                            "send Reserve 1000ustake --from chair",
                            "propose Reserve --title Refund --send chair 400ustake --from chair",
                            "network export-trust FILES/trust.json",
                            "vote Reserve 1 yes --from treasurer --export FILES/proven-request.json",
                            "account show Reserve",
                            "proposal list Reserve",
                            "proposal list Reserve --recent")
                    .forEach(line -> run(line + " --network real"));
        }
        clock.set(Instant.now());
        run("network pin FILES/trust.json");
    }

    /** Each request is another key's, so that each can still be sent. */
    private void exchangeFiles() {
        run("proposal export Treasury 3 FILES/proposal.json");
        run("draft export Treasury Later FILES/draft.json");
        run("send Supplier 2CAU --from chair --export FILES/request.json");
        run("qr write FILES/request.json --out FILES/request.gif");
        run("send Supplier 3CAU --from secretary --export FILES/signed-request.json");
        run("sign FILES/signed-request.json --out FILES/signed.json");
        run("send Supplier 4CAU --from board --export FILES/board-request.json");
        run("sign FILES/board-request.json --from chair --out FILES/partly-signed.json");
        run("broadcast FILES/partly-signed.json");
        run("key backup FILES/backup.json");
        run("contact export FILES/contacts.csv");
        run("history Treasury --csv FILES/history.csv");
    }

    private void enact(String proposal) {
        int id = run("propose Treasury " + proposal + " --from chair")
                .path("proposal_id")
                .asInt();
        run("vote Treasury " + id + " yes --from treasurer");
        run("execute Treasury " + id + " --from chair");
    }

    private JsonNode run(String line) {
        return caucus(scratch.expand(line) + " --yes --json").json();
    }

    private static JsonNode withoutPaths(JsonNode answer) {
        return answer instanceof ObjectNode fields ? fields.remove(List.of("home", "file")) : answer;
    }

    private static Address stranger(String name) {
        return Address.of("caucus", Bytes.ripemd160(Bytes.utf8(name)));
    }
}
