package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caucus.wallet.keyring.Identity;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Files, and nodes that cannot do everything. */
class RemoteFileCommandsTest extends RemoteShell {

    private Identity chair;
    private Path request;
    private Path signed;

    @BeforeEach
    void connect() {
        addNetwork(node);
        chair = fundedKey("chair");
        request = folder.resolve("request.json");
        signed = folder.resolve("signed.json");
    }

    @Test
    void secondHomeFindsThatItHasBeenSent() throws IOException {
        signPayment("");
        String hash =
                remote("broadcast %s --json", signed).json().path("tx_hash").asText();

        assertThat(remote("broadcast %s --home %s", signed, secondHome()).done())
                .contains("sent before", hash);
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void secondHomeCanBeTheOneThatSends() throws IOException {
        signPayment("");

        remote("broadcast %s --home %s", signed, secondHome()).done();

        assertThat(remote("broadcast %s", signed).done()).contains("sent before");
        assertThat(remote("request list --json").json()).isEmpty();
        assertThat(balanceOf(RECIPIENT)).isEqualTo(5_000_000);
    }

    @Test
    void withoutAnIndexTheJournalKeepsItFromBeingSentOrRenewedAgain() {
        keepNoIndex();
        signPayment("");

        remote("broadcast %s", signed).done();

        assertThat(remote("broadcast %s", signed).done()).contains("sent before");
        assertThat(remote("request renew %s --export %s --yes", signed, request).refused())
                .contains("has been carried out");
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void withoutAnIndexASecondHomeSaysThatItCannotKnow() throws IOException {
        keepNoIndex();
        signPayment("");
        remote("broadcast %s", signed).done();
        Path second = secondHome();

        assertThat(remote("broadcast %s --home %s", signed, second).refused())
                .contains("make sure in the history that it did not run");
        assertThat(remote("request renew %s --export %s --home %s --yes", signed, request, second)
                        .done())
                .contains("WARNING", "a second time");
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void withoutSimulationItTakesAGasLimitAndSaysThatItMayFail() {
        node.on("Simulate", call -> call.refusal(6, "unknown query path: unknown request"));

        assertThat(remote("send %s 5CAU --from chair --export %s", RECIPIENT, request)
                        .refused())
                .contains("--gas");
        signPayment(" --gas 200000");

        assertThat(remote("broadcast %s --dry-run", signed).done()).contains("does not simulate");
        remote("broadcast %s", signed).done();
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void transactionThatWaitsForABlockIsNeitherSentAgainNorRenewed() {
        signPayment("");
        swallowTransactions();

        assertThat(remote("broadcast %s", signed).refused()).contains("Do not make it again");
        assertThat(remote("broadcast %s", signed).refused())
                .contains("sent already")
                .doesNotContain("renew");
        assertThat(remote("request renew %s --export %s --yes", signed, request).refused())
                .contains("Wait until it has ended");
        deliver();
        remote("broadcast %s", signed).done();
        assertPaidOnceAndSignedOnce();
    }

    @Test
    void signingAsksNoNodeEvenInAHomeThatHasOne() {
        remote("send %s 5CAU --from chair --export %s", RECIPIENT, request).done();
        int calls = node.calls().size();

        remote("sign %s --out %s --yes", request, signed).done();
        remote("inspect %s", signed).done();

        assertThat(node.calls()).hasSize(calls);
    }

    @Test
    void proposalFileIsReadWhileTheNodeIsAway() {
        submit(creation(chair));
        Path file = folder.resolve("proposal.json");
        remote("propose Treasury --title Audit --send %s 5CAU --from chair --yes", RECIPIENT)
                .done();
        remote("proposal export Treasury 1 %s", file).done();
        node.goAway();

        assertThat(remote("inspect %s", file).done())
                .contains("Audit", "5 CAU", "only the file's word", "not simulated");
    }

    private void keepNoIndex() {
        disableIndex();
        node.on("tx_search", call -> call.error("transaction indexing is disabled"));
    }

    private void signPayment(String options) {
        remote("send %s 5CAU --from chair --export %s" + options, RECIPIENT, request)
                .done();
        remote("sign %s --out %s --yes", request, signed).done();
    }

    private Path secondHome() throws IOException {
        Path second = Files.createDirectory(folder.resolve("second"));
        Files.copy(home.networks(), second.resolve("networks.json"));
        return second;
    }
}
