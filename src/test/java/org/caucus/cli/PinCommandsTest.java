package org.caucus.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.testing.RecordedProofs.TRUST;
import static org.caucus.testing.RecordedProofs.VOTE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import org.caucus.cosmos.Bytes;
import org.caucus.testing.RecordedProofs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The offline machine's side, on a real node's files. */
class PinCommandsTest extends Shell {

    @BeforeEach
    void prepare() {
        clock.set(RecordedProofs.soonAfter());
        pipe(Bytes.hex(Bytes.sha256(Bytes.utf8("treasurer"))), "key import treasurer --yes")
                .done();
    }

    @Test
    void requestIsUnverifiedUntilItsNetworkIsPinnedAndAfterItIsUnpinned() {
        assertThat(proofOf(VOTE)).isEqualTo("unverified");
        assertThat(caucus("inspect %s", VOTE).done()).contains("unverified: compare the fingerprint");

        userTypes("y");
        assertThat(caucus("network pin %s", VOTE).done())
                .contains("Validators hash", "Compare the hash", "Pinned real-1");

        assertThat(proofOf(VOTE)).isEqualTo("verified");
        assertThat(caucus("sign %s --out %s --yes", VOTE, signed()).done())
                .contains("Verified against 1 of 3 validators at height");
        assertThat(caucus("network pins --json").json().findValuesAsText("chain_id"))
                .containsExactly("real-1");
        caucus("network unpin real-1 --yes").done();
        assertThat(proofOf(VOTE)).isEqualTo("unverified");
    }

    @Test
    void givenHashTakesThePlaceOfTheQuestionAndMustBeTheSets() {
        String hash = caucus("inspect %s --json", TRUST)
                .json()
                .path("validators_hash")
                .asText();

        assertThat(caucus("network pin %s --hash %s --yes", TRUST, "0".repeat(64))
                        .refused())
                .contains("Nothing was pinned", hash);
        assertThat(caucus("network pins --json").json()).isEmpty();
        JsonNode pin = caucus(
                        "network pin %s --hash %s --trusting-period 2d --json", TRUST, hash.toLowerCase(Locale.ROOT))
                .json();
        assertThat(Duration.between(
                        Instant.parse(pin.path("time").asText()),
                        Instant.parse(pin.path("trusted_until").asText())))
                .isEqualTo(Duration.ofDays(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "title": "A motion" | "title": "A potion"
        "signed_header": "C | "signed_header": "!
        "ics23:iavl"        | "ics23:smt"
        "records"           | "notes"
        """)
    void alteredFileIsToldAsInvalidAndIsNotSigned(String whole, String altered) throws IOException {
        caucus("network pin %s --yes", TRUST).done();
        Path file = file("altered.json", Files.readString(VOTE).replace(whole, altered), UTF_8);

        Run inspection = caucus("inspect %s --json", file);

        assertThat(inspection.status()).isOne();
        assertThat(Run.parse(inspection.out()).path("proof").asText()).isEqualTo("invalid");
        assertThat(caucus("sign %s --out %s --yes --accept-risk missing_proof", file, signed())
                        .status())
                .isOne();
        assertThat(signed()).doesNotExist();
    }

    @Test
    void missingProofMustBeAcceptedWhereTheNetworkIsPinned() {
        Path file = folder.resolve("bare.json");
        RecordedProofs.disguised().write(file);
        caucus("network pin %s --yes", TRUST).done();

        assertThat(caucus("sign %s --out %s --yes", file, signed()).refused()).contains("--accept-risk missing_proof");
        caucus("sign %s --out %s --yes --accept-risk missing_proof", file, signed())
                .done();
    }

    @Test
    void sandboxHasNothingToPinAndATrustFileNothingToSign() {
        assertThat(caucus("network export-trust %s", folder.resolve("trust.json"))
                        .refused())
                .contains("nothing to pin");
        assertThat(caucus("sign %s --out %s --yes", TRUST, signed()).refused()).contains("is a trust file");
        assertThat(caucus("network unpin real-1 --yes").refused()).contains("No chain with that id is pinned");
    }

    private Path signed() {
        return folder.resolve("signed.json");
    }

    private String proofOf(Path file) {
        return caucus("inspect %s --json", file).json().path("proof").asText();
    }
}
