package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Fingerprint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest extends Shell {

    private Path request;
    private Path signed;
    private String treasurer;

    @BeforeEach
    void proposePayment() {
        request = folder.resolve("request.json");
        signed = folder.resolve("signed.json");
        fundedKey("chair");
        treasurer = fundedKey("treasurer");
        caucus("account create Treasury --member chair:1 --member treasurer:1 --threshold 2 --from chair --yes")
                .done();
        caucus("faucet Treasury").done();
        caucus("propose Treasury --title Audit --send chair 120CAU --from chair --yes")
                .done();
    }

    @Test
    void sequencesSixAndFiveInOneBroadcastAreSentFiveFirst() {
        List<Path> files = signFiveAndSix();

        JsonNode result =
                caucus("broadcast %s %s --json", files.get(1), files.get(0)).json();

        assertThat(result.path("transactions").findValuesAsText("tx_hash"))
                .containsExactly(hashOf(files.get(0)), hashOf(files.get(1)));
        assertThat(result.path("transactions").findValuesAsText("state")).containsOnly("confirmed");
        assertThat(result.path("tx_hash").asText()).isEqualTo(hashOf(files.get(1)));
        assertThat(paid()).isEqualTo(11);
    }

    @Test
    void sequencesSixAndFiveInTwoBroadcastsAreSentFiveFirst() {
        List<Path> files = signFiveAndSix();

        assertThat(caucus("broadcast %s", files.get(1)).refused())
                .contains("sequence 5", "must be sent first", "It is kept");
        assertThat(paid()).isZero();
        assertThat(caucus("broadcast %s", files.get(0)).done())
                .containsSubsequence(hashOf(files.get(0)), "Kept earlier", hashOf(files.get(1)));
        assertThat(paid()).isEqualTo(11);
    }

    @Test
    void staleFileNamesTheCommandThatRenewsIt() {
        exportAndSign("vote Treasury 1 yes", signed);
        caucus("send chair 1ucau --from treasurer --yes").done();

        assertThat(caucus("broadcast %s", signed).refused())
                .contains("stale", "caucus request renew " + signed + " --export FILE");
        assertThat(caucus("request renew %s --export %s --yes --json", signed, request)
                        .json()
                        .path("sequence")
                        .asInt())
                .isEqualTo(1);
        caucus("sign %s --out %s --yes", request, signed).done();
        assertThat(caucus("broadcast %s --dry-run --json", signed)
                        .json()
                        .path("state")
                        .asText())
                .isEqualTo("ready");
        assertThat(caucus("proposal show Treasury 1 --json")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("open");
        assertThat(caucus("broadcast %s --json", signed).json().path("state").asText())
                .isEqualTo("confirmed");
    }

    @Test
    void refusedBroadcastStillPrintsItsVerdict() {
        Path early = folder.resolve("early.json");
        exportAndSign("vote Treasury 1 yes", signed);
        exportAndSign("send chair 2ucau", early);
        assertThat(refusedState(caucus("broadcast %s --json", early), "It is kept"))
                .isEqualTo("early");
        caucus("send chair 1ucau --from treasurer --yes").done();

        assertThat(refusedState(caucus("broadcast %s --dry-run --json", signed), "stale"))
                .isEqualTo("stale");
        assertThat(refusedState(caucus("broadcast %s --json", signed), "stale")).isEqualTo("stale");
        assertThat(caucus("broadcast %s", signed).out()).isEmpty();
    }

    @Test
    void directSigningWarnsOfTheRequestThatItMakesStaleAndReadiesTheNext() {
        caucus("vote Treasury 1 yes --from treasurer --export %s", request).done();
        exportAndSign("send chair 2ucau", signed);
        caucus("broadcast %s", signed).refused();
        assertThat(caucus("send treasurer 1ucau --from chair --yes").done()).doesNotContain("stale");
        assertThat(caucus("request list").done())
                .contains("waits for an earlier sequence")
                .doesNotContain("ready");

        assertThat(caucus("send chair 1ucau --from treasurer --yes").done())
                .containsSubsequence("WARNING", "Vote yes on proposal 1", "makes that request stale", "Confirmed");
        assertThat(caucus("request list").done()).contains("ready to send").doesNotContain("waits");
        assertThat(caucus("request list --json").json().at("/0/ready").asBoolean())
                .isTrue();
    }

    @Test
    void noCommandWritesOverTheFileThatItReads() throws IOException {
        caucus("vote Treasury 1 yes --from treasurer --export %s", request).done();
        String before = Files.readString(request);
        Path sheet = file("pay.csv", treasurer + ",1", StandardCharsets.UTF_8);

        assertThat(List.of(
                        caucus("sign %s --out %s --yes", request, request),
                        caucus("sign %s --out %s --yes", request, folder.resolve("./request.json")),
                        caucus("request renew %s --export %s --yes", request, request),
                        caucus("propose Treasury --title T --csv %s --export %s --from chair --yes", sheet, sheet),
                        caucus(
                                "account create Other --members-csv %s --threshold 1 --export %s --from chair --yes",
                                sheet, sheet)))
                .allSatisfy(run -> assertThat(run.refused()).contains("is a file that this command reads"));
        assertThat(request).hasContent(before);
        assertThat(sheet).hasContent(treasurer + ",1");
    }

    @Test
    void discardedRequestLeavesTheList() {
        caucus("vote Treasury 1 yes --from treasurer --export %s", request).done();

        assertThat(caucus("request list").done()).contains("treasurer", "sequence 0", "Vote yes on proposal 1");
        assertThat(caucus("request discard treasurer 0 --yes").done()).contains("stays valid");
        assertThat(caucus("request list --json").json()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void yesIsNotEnoughForASevereRisk(boolean offline) {
        String line = riskyLine(offline);

        assertThat(caucus(line + " --yes").refused()).contains("add --accept-risk single_signer");
        assertThat(caucus(line + " --yes --accept-risk lockout").refused()).contains("add --accept-risk single_signer");
        assertThat(isSigned()).isFalse();
        caucus(line + " --yes --accept-risk single_signer").done();
        assertThat(isSigned()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void severeRiskIsAcceptedByTypingItsCode(boolean offline) {
        String line = riskyLine(offline);

        userTypes("y", "y");
        assertThat(caucus(line).refused())
                .containsSubsequence("SEVERE RISK", "type single_signer", "Nothing was signed");
        userTypes("single_signer", "n");
        caucus(line).refused();
        assertThat(isSigned()).isFalse();
        userTypes("single_signer", "y");
        caucus(line).done();
        assertThat(isSigned()).isTrue();
    }

    @Test
    void eachCommandSaysWhatIsWrongWithItsFile() {
        exportAndSign("vote Treasury 1 yes", signed);

        assertThat(caucus("broadcast %s", request).refused()).contains("not signed yet");
        assertThat(caucus("sign %s --out %s --yes", signed, request).refused()).contains("is a signed transaction");
        assertThat(caucus("sign %s --out %s --from chair --yes", request, signed)
                        .refused())
                .contains("is for treasurer");
        assertThat(caucus("sign %s --out %s --home %s --yes", request, signed, folder.resolve("empty"))
                        .refused())
                .contains(treasurer, "does not have that key");
        assertThat(caucus("inspect %s --home %s", signed, folder.resolve("empty"))
                        .done())
                .contains("Audit", "signature is valid");
        assertThat(folder.resolve("empty/networks")).doesNotExist();
    }

    @Test
    void exportedProposalIsComparedWithTheChain() {
        JsonNode shown = caucus("proposal show Treasury 1 --json").json();

        JsonNode read = caucus("inspect %s --json", exportProposal()).json();

        assertThat(read.at("/standing/text").asText()).contains("agrees with the chain");
        assertThat(List.of("fingerprint", "actions", "effects", "risks"))
                .allSatisfy(field -> assertThat(read.get(field)).isEqualTo(shown.get(field)));
    }

    @Test
    void proposalOfAnUnknownAccountOrChainIsOnlyTheFilesWord() {
        Path file = exportProposal();

        assertThat(caucus("inspect %s --home %s", file, folder.resolve("other")).done())
                .contains("no such account", "120 CAU", "not simulated");
        rewrite(file, "juno-1", "Audit");
        assertThat(caucus("inspect %s", file).done()).contains("on the chain juno-1", "only the file's word");
    }

    @Test
    void changedProposalIsRefused() throws IOException {
        Path file = exportProposal();
        Path careless =
                file("careless.json", Files.readString(file).replace("120000000", "12000000"), StandardCharsets.UTF_8);
        rewrite(file, "caucus-sandbox", "Coffee");

        assertThat(caucus("inspect %s", careless).refused()).contains("does not match its fingerprint");
        assertThat(caucus("inspect %s", file).refused()).contains("differs from proposal 1 of Treasury");
    }

    @Test
    void draftIsJudgedForAnAccountWhereThereIsOne() {
        Path file = folder.resolve("draft.json");
        ProposalFile.of(new Draft(
                        "All", "", List.of(CosmosMsg.send(Address.parse(treasurer), Coins.parse("900000000ucau")))))
                .write(file);

        assertThat(caucus("inspect %s --account Treasury --json", file)
                        .json()
                        .path("risks")
                        .findValuesAsText("code"))
                .containsExactly("large_spend");
        assertThat(caucus("inspect %s --home %s", file, folder.resolve("other")).done())
                .contains("900 CAU", "read for no account");
    }

    private static String refusedState(Run run, String cause) {
        assertThat(run.refused()).contains(cause);
        return Run.parse(run.out()).path("state").asText();
    }

    private Path exportProposal() {
        Path file = folder.resolve("proposal.json");
        caucus("proposal export Treasury 1 %s", file).done();
        return file;
    }

    /** With a fingerprint that fits. */
    private static void rewrite(Path file, String chainId, String title) {
        ProposalFile was = CaucusFile.read(file, ProposalFile.class);
        Fingerprint fitting = Fingerprint.of(chainId, was.voteContract(), was.id(), title, was.text(), was.messages());
        new ProposalFile(
                        title,
                        was.text(),
                        was.messages(),
                        chainId,
                        was.account(),
                        was.voteContract(),
                        was.id(),
                        was.status(),
                        was.votes(),
                        fitting)
                .write(file);
    }

    /** What signs the treasurer's yes to a threshold of one. */
    private String riskyLine(boolean offline) {
        caucus("propose Treasury --title Lower --threshold 1 --from chair --yes --accept-risk single_signer")
                .done();
        if (!offline) {
            return "vote Treasury 2 yes --from treasurer";
        }
        caucus("vote Treasury 2 yes --from treasurer --export %s", request).done();
        return "sign [" + request + "] --out [" + signed + "]";
    }

    private boolean isSigned() {
        return Files.exists(signed)
                || caucus("proposal show Treasury 2 --json")
                                .json()
                                .at("/tally/yes")
                                .asInt()
                        == 2;
    }

    private List<Path> signFiveAndSix() {
        IntStream.range(0, 5)
                .forEach(unused ->
                        caucus("send chair 1ucau --from treasurer --yes").done());
        List<Path> files = List.of(folder.resolve("five.json"), folder.resolve("six.json"));
        assertThat(exportAndSign("send " + KnownKeys.ADDRESS + " 5ucau", files.get(0)))
                .isEqualTo(5);
        assertThat(exportAndSign("send " + KnownKeys.ADDRESS + " 6ucau", files.get(1)))
                .isEqualTo(6);
        return files;
    }

    /** Gives its sequence. */
    private int exportAndSign(String line, Path out) {
        JsonNode exported = caucus(line + " --from treasurer --export %s --yes --json", request)
                .json();
        caucus("sign %s --out %s --yes", request, out).done();
        return exported.path("sequence").asInt();
    }

    private long paid() {
        return caucus("balance %s --json", KnownKeys.ADDRESS)
                .json()
                .path(0)
                .path("amount")
                .asLong();
    }

    private static String hashOf(Path file) {
        return CaucusFile.read(file, SignedTransaction.class).hash().toString();
    }
}
