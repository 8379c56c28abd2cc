package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cli.Shell;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.Secret;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Proposal;

/** A home with two keys, an account and an open proposal, and beside it a request for the deciding vote. */
abstract class TroubledHome extends Shell {

    Path home() {
        return folder.resolve("home");
    }

    Path chain() {
        return home().resolve("networks/sandbox/chain.db");
    }

    Path request() {
        return folder.resolve("request.json");
    }

    Path signed() {
        return folder.resolve("signed.json");
    }

    void furnish() {
        try (TestHome home = new TestHome(home())) {
            Identity chair = home.fundedKey("chair");
            Identity treasurer = home.fundedKey("treasurer");
            Account account = home.account("Treasury", TestHome.votesNeeded(2), chair, treasurer);
            Proposal proposal = home.proposePayment(account, chair, chair.address(), "5CAU");
            home.session()
                    .requests()
                    .export(home.session().voting().vote(account, proposal.id(), Choice.YES, treasurer), request());
        }
    }

    /** They are listed, and a backup of them on another disk restores to the same addresses. */
    void keysCanBeSaved() {
        JsonNode keys = caucus("key list --json").json();
        assertThat(keys.findValuesAsText("name")).containsExactly("chair", "treasurer");

        Path backup = folder.resolve("backup.json");
        caucus("key backup %s --yes", backup).done();
        Home elsewhere = new Home(folder.resolve("elsewhere"));
        elsewhere.keystore().toFile().delete();
        try (Caucus other = wiring.open(elsewhere)) {
            assertThat(other.keyring()
                            .restore(backup, Secret.of(TestHome.PASSWORD))
                            .names())
                    .containsExactly("chair", "treasurer");
        }
    }

    void keysSignOffline() {
        assertThat(caucus("sign %s --out %s --yes", request(), signed()).done()).contains("Send 5 CAU", "treasurer");
        CaucusFile.read(signed(), SignedTransaction.class).verify();
    }

    /** The vote that was signed during the trouble decides the proposal. */
    void workGoesOn() {
        caucus("broadcast %s", signed()).done();
        assertThat(caucus("execute Treasury 1 --from chair --yes --json")
                        .json()
                        .path("status")
                        .asText())
                .isEqualTo("executed");
    }

    /** The content of every file that holds something of the user's. */
    static Map<Path, String> contentOf(Path folder) throws IOException {
        Map<Path, String> content = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getFileName().toString().matches("ballast|.*(\\.lock|-wal|-shm)")) {
                    content.put(file, Bytes.hex(Bytes.sha256(ByteString.copyFrom(Files.readAllBytes(file)))));
                }
            }
        }
        return content;
    }
}
