package org.caucus.wallet.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FileLimitsTest extends OfflineScenario {

    @Test
    @Timeout(10)
    void fileOverSixteenMebibytesOrSixtyFourLevelsIsRefused() throws IOException {
        Path large = Files.writeString(stick.resolve("large.json"), "[]" + " ".repeat(16 * 1024 * 1024));
        Path deep = Files.writeString(stick.resolve("deep.json"), "[".repeat(65) + "]".repeat(65));
        Path endless = Files.writeString(stick.resolve("endless.json"), "[".repeat(1_000_000));

        assertThatThrownBy(() -> CaucusFile.read(large)).hasMessageContaining("larger than 16 MiB");
        assertRefused(() -> CaucusFile.read(deep)).hasMessageContaining("over 64 levels");
        assertRefused(() -> CaucusFile.read(endless)).hasMessageContaining("over 64 levels");
    }

    @Test
    void proposalIsWrittenOnlyIfItCanBeReadBack() {
        Path file = stick.resolve("proposal.json");
        ProposalFile deepest = draftOf("", nested(62));
        deepest.write(file);

        assertRefused(() -> draftOf("", nested(63)).write(file))
                .hasMessageContainingAll("was not written", "nested too deeply");
        assertRefused(() -> draftOf("x".repeat(16 * 1024 * 1024), nested(1)).write(file))
                .hasMessageContainingAll("was not written", "16 MiB");
        assertThat(CaucusFile.read(file)).isEqualTo(deepest);
    }

    @Test
    void requestIsWrittenOnlyIfItsAnswerCanBeReadBackAndKept() {
        Account account = twoOfThree();
        SigningRequest request = exportYes(account, proposePayment(account));
        Path file = stick.resolve("deep.json");

        assertRefused(() -> carrying(request, nested(59)).write(file)).hasMessageContaining("nested too deeply");
        carrying(request, nested(58)).write(file);
        sign(CaucusFile.read(file, SigningRequest.class)).write(file);
        SignedTransaction signed = CaucusFile.read(file, SignedTransaction.class);
        RequestBook book = session.requests().book();
        book.put(all -> all.get(0).holding(signed));
        assertThat(book.all()).extracting(Outstanding::signed).containsExactly(signed);
    }

    @Test
    void answerThatWouldMakeTheRecordOfRequestsUnreadableIsNotKept() {
        exportPayment(1);
        SigningRequest second = exportPayment(2);
        forgetRequests();

        SigningRequest large = forged(
                second,
                json -> json.withArray("/context/codes")
                        .addObject()
                        .put("code_id", 1)
                        .put("checksum", "0".repeat(13_000_000)));

        assertThat(send(sign(large)).explanation()).contains("too large to be kept");
        assertThat(session.requests().outstanding()).isEmpty();
    }

    @Test
    void keystoreIsNotReplaced() {
        assertRefused(() -> draftOf("", nested(1)).write(home.caucus().home().keystore()))
                .hasMessageContaining("holds keys");
    }

    private static SigningRequest carrying(SigningRequest request, JsonNode message) {
        return forged(
                request, json -> json.withArray("/proposals/0/stored/msgs").add(message));
    }

    private static ProposalFile draftOf(String description, JsonNode message) {
        return new ProposalFile("Deep", description, List.of(message), null, null, null, null, null, null, null);
    }

    private static JsonNode nested(int levels) {
        return Json.parse(Bytes.utf8("{\"custom\":".repeat(levels) + "\"x\"" + "}".repeat(levels)));
    }
}
